package solitonlab.ui.stage;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.TimeWindow;

/** The plots on the screen, to be painted again at any size and for any frame of the run. */
public final class Snapshot {
  private static final double WAVE_SHARE = 0.52;

  private final Scene scene;
  private final Function<Frame, Problem> problems;
  private final Plot wave;
  private final @Nullable Plot second;
  private final TimeWindow window = new TimeWindow();

  public Snapshot(
      Scene scene, Function<Frame, Problem> problems, Plot wave, @Nullable Plot second) {
    this.problems = problems;
    this.scene = scene;
    this.wave = wave;
    this.second = second;
  }

  public Picture wave(Frame frame) {
    return picture(wave, frame);
  }

  /** Null if the open tab is no plot. */
  public @Nullable Picture second(Frame frame) {
    return second == null ? null : picture(second, frame);
  }

  /** Both plots as the page lays them out: one over the other, or side by side for a plane. */
  public Picture both(Frame frame) {
    Picture other = second(frame);
    if (other == null) {
      return wave(frame);
    }
    return (painter, theme, box) -> {
      boolean beside = scene.isMap() && box.width() > box.height();
      double across = beside ? Math.floor(WAVE_SHARE * box.width()) : 0;
      double down = beside ? 0 : Math.floor(WAVE_SHARE * box.height());
      Box first =
          new Box(
              box.left(), box.top(), beside ? across : box.width(), beside ? box.height() : down);
      wave(frame).paint(painter, theme, first);
      other.paint(
          painter,
          theme,
          new Box(
              box.left() + across, box.top() + down, box.width() - across, box.height() - down));
    };
  }

  private Picture picture(Plot plot, Frame frame) {
    Scene moment =
        new Scene(
            problems.apply(frame),
            frame,
            scene.measures(),
            window.around(frame.time(), scene.problem(), scene.history()),
            Double.POSITIVE_INFINITY,
            scene.view(),
            scene.texts(),
            Scene.Mode.EXPORT,
            TimeBudget.unlimited());
    return (painter, theme, box) -> plot.paint(painter, theme, box, moment);
  }
}

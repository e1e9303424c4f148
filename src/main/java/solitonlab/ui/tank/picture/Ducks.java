package solitonlab.ui.tank.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.History;

/** Rubber ducks, which ride the surface and drift with the water under them. */
final class Ducks {
  /** Where they start, as shares of the stretch that is wet. */
  private static final double[] STARTS = {0.36, 0.62, 0.86};

  private static final int PLACES = 100;
  private static final int YELLOW = 0xffffd21f;
  private static final int WING = 0xfff0a800;
  private static final int BEAK = 0xfff26a1b;
  private static final int OUTLINE = 0xff6b4a00;
  private static final double STEEPEST = 0.7;

  private @Nullable Frame first;
  private final List<Double> starts = new ArrayList<>();

  private final List<Double> drawn = new ArrayList<>();

  /**
   * The ducks' places at one frame of each stretch of the run in which no change has added water.
   * Their drift is counted from there, so a replay shows the same.
   */
  private final List<Anchor> anchors = new ArrayList<>();

  /** The frame may lie between two of the run's own, and the source is the earlier of those. */
  private record Anchor(Frame frame, Frame source, List<Double> places) {}

  void paint(Painter painter, Theme theme, Axes axes, Scene scene, Water water) {
    launch(scene, water);
    double size = Math.min(0.62 * theme.em(), axes.area().width() / 48);
    double aside = axes.valueX(size) - axes.valueX(0);
    Anchor anchor = anchorFor(scene, water, 3 * aside);
    for (int i = 0; i < starts.size(); i++) {
      double x = water.drifted(anchor.frame(), anchor.places().get(i), scene.frame());
      drawn.set(i, x);
      if (!Double.isNaN(x)) {
        double[] surface =
            water.section(scene.frame(), new double[] {x - aside, x, x + aside}).surface();
        double slope = (axes.pixelY(surface[2]) - axes.pixelY(surface[0])) / (2 * size);
        double tilt = Math.max(-STEEPEST, Math.min(STEEPEST, Math.atan(slope)));
        new Duck(painter, axes.pixelX(scene.drawnAt(x)), axes.pixelY(surface[1]), size, tilt)
            .paint();
      }
    }
  }

  private Anchor anchorFor(Scene scene, Water water, double room) {
    double refills = water.refills(scene.frame());
    for (Anchor anchor : anchors) {
      if (water.refills(anchor.frame()) == refills && !isReplaced(anchor, scene.history())) {
        return anchor;
      }
    }
    double oldest = scene.history().isEmpty() ? 0 : water.refills(scene.history().first());
    anchors.removeIf(
        anchor -> water.refills(anchor.frame()) < oldest || isReplaced(anchor, scene.history()));
    List<Double> places = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      // A duck that has drifted out of the tank, or into the next duck, is put back.
      boolean crowded = i + 1 < starts.size() && Math.abs(drawn.get(i + 1) - drawn.get(i)) < room;
      places.add(crowded || Double.isNaN(drawn.get(i)) ? starts.get(i) : drawn.get(i));
    }
    Frame frame = scene.frame();
    Frame source = scene.history().isEmpty() ? frame : scene.history().at(frame.time());
    anchors.add(new Anchor(frame, source, places));
    return anchors.get(anchors.size() - 1);
  }

  /** Whether a change in the past has led the run elsewhere. */
  private static boolean isReplaced(Anchor anchor, History history) {
    double time = anchor.source().time();
    return !history.isEmpty()
        && time > history.first().time()
        && !history.at(time).equals(anchor.source());
  }

  private void launch(Scene scene, Water water) {
    if (scene.measures().start().equals(first)) {
      return;
    }
    first = scene.measures().start();
    double[] places = scene.problem().domain().x().range().evenPlaces(PLACES);
    Water.Section section = water.section(first, places);
    List<Double> wet = new ArrayList<>();
    for (int i = 0; i < PLACES; i++) {
      if (section.surface()[i] > section.bed()[i]) {
        wet.add(places[i]);
      }
    }
    starts.clear();
    for (int i = 0; i < STARTS.length && !wet.isEmpty(); i++) {
      starts.add(wet.get((int) (STARTS[i] * wet.size())));
    }
    anchors.clear();
    anchors.add(new Anchor(first, first, List.copyOf(starts)));
    drawn.clear();
    drawn.addAll(starts);
  }

  /**
   * One duck, whose own coordinates have the water line as their origin and its size as their unit.
   */
  private record Duck(Painter painter, double x, double y, double size, double tilt) {
    void paint() {
      Path tail = at(at(at(new Path(), -0.6, -0.1), -1.55, -1.1), -0.3, -0.8);
      List<Path> body = List.of(tail, oval(0, -0.3, 1.2, 0.7), oval(0.65, -1.25, 0.58, 0.58));
      body.forEach(part -> painter.stroke(part, new Pen(OUTLINE, 0.22 * size, false)));
      painter.fill(oval(1.35, -1.15, 0.42, 0.2), BEAK);
      body.forEach(part -> painter.fill(part, YELLOW));
      painter.fill(oval(-0.2, -0.35, 0.6, 0.3), WING);
      painter.fill(oval(0.82, -1.38, 0.12, 0.12), 0xff1a1a1a);
    }

    private Path oval(double middleX, double middleY, double width, double height) {
      Path oval = new Path();
      for (int i = 0; i <= 16; i++) {
        at(
            oval,
            middleX + width * Math.cos(i * Math.PI / 8),
            middleY + height * Math.sin(i * Math.PI / 8));
      }
      return oval;
    }

    private Path at(Path path, double along, double down) {
      return path.to(
          x + size * (along * Math.cos(tilt) - down * Math.sin(tilt)),
          y + size * (along * Math.sin(tilt) + down * Math.cos(tilt)));
    }
  }
}

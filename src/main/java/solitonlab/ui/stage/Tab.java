package solitonlab.ui.stage;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Problem;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;

/**
 * One choice for the space beside the wave: a plot, or a panel of the page.
 *
 * @param name its value of the link key "view"
 * @param isRoomy whether it gets more of the height than the wave
 * @param isBehindMore whether it is a specialist's, which only "More" shows
 */
public record Tab(
    String name,
    String titleId,
    @Nullable Supplier<Plot> plots,
    @Nullable HTMLElement element,
    Predicate<Problem> offered,
    boolean isRoomy,
    boolean isBehindMore) {

  /** A tab whose picture is made afresh for each scene. */
  public static Tab chart(String name, String titleId, Function<Scene, Picture> pictures) {
    return plot(name, titleId, () -> new ChartPlot(titleId, pictures));
  }

  /**
   * A tab with a plot that keeps work between paintings: the screen and each export get their own.
   */
  public static Tab plot(String name, String titleId, Supplier<Plot> plots) {
    return new Tab(name, titleId, plots, null, problem -> true, false, false);
  }

  public static Tab panel(String name, String titleId, HTMLElement element) {
    return new Tab(name, titleId, null, element, problem -> true, false, false);
  }

  public Tab when(Predicate<Problem> condition) {
    return new Tab(name, titleId, plots, element, condition, isRoomy, isBehindMore);
  }

  public Tab roomy() {
    return new Tab(name, titleId, plots, element, offered, true, isBehindMore);
  }

  public Tab behindMore() {
    return new Tab(name, titleId, plots, element, offered, isRoomy, true);
  }

  private record ChartPlot(String titleId, Function<Scene, Picture> pictures) implements Plot {
    @Override
    public @Nullable Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
      Picture picture = pictures.apply(scene);
      picture.paint(painter, theme, box);
      return picture instanceof LineChart chart ? chart.axes(theme, box) : null;
    }

    @Override
    public String describe(Scene scene) {
      return scene.text(titleId);
    }
  }
}

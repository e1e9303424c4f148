package solitonlab.e2e;

import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A plot as a reader sees it: its texts, and the places that its tick labels give to values. */
final class DrawnPlot {
  /** Keeps, on each canvas, the texts drawn since it was last cleared. */
  static final String SPY =
      """
      { const context = CanvasRenderingContext2D.prototype, {fillText, clearRect} = context;
        context.clearRect = function (...all) {
          this.canvas.texts = [];
          this.canvas.paintings = (this.canvas.paintings || 0) + 1;
          clearRect.apply(this, all);
        };
        context.fillText = function (text, x, y) {
          const size = parseFloat(this.font.match(/[\\d.]+px/));
          this.canvas.texts?.push([text, this.textAlign, x, y - 0.35 * size]);
          fillText.call(this, text, x, y);
        }; }""";

  private final LabPage lab;
  private final String selector;

  /** A point of the window. */
  record Spot(double x, double y) {
    Spot plus(double right, double down) {
      return new Spot(x + right, y + down);
    }
  }

  private record Label(String text, String align, double x, double y) {
    double value() {
      return text.matches("−?[\\d.]+") ? Double.parseDouble(text.replace('−', '-')) : Double.NaN;
    }
  }

  DrawnPlot(LabPage lab, String selector) {
    this.lab = lab;
    this.selector = selector;
  }

  /** Waits until the plot has stopped filling in and gliding. The run must be paused. */
  DrawnPlot settled() {
    lab.waitForRun("complete");
    double before;
    do {
      before = paintings();
      lab.drawn().drawn();
    } while (paintings() != before);
    return this;
  }

  double paintings() {
    return lab.number(canvas() + ".paintings || 0");
  }

  List<String> texts() {
    return labels().stream().map(Label::text).toList();
  }

  /** Where the point with these values on the axes is, scrolled into view. */
  Spot at(double x, double y) {
    List<Label> numbers = labels().stream().filter(label -> !Double.isNaN(label.value())).toList();
    List<Label> across =
        numbers.stream()
            .filter(label -> label.align().equals("center") && label.y() == numbers.get(0).y())
            .toList();
    List<Label> upward = numbers.stream().filter(label -> label.align().equals("right")).toList();
    Spot corner = share(0, 0);
    return corner.plus(place(across, Label::x, x), place(upward, Label::y, y));
  }

  /** The point at these shares of the plot's width and height. */
  Spot share(double across, double down) {
    lab.locator(selector).evaluate("plot => plot.scrollIntoView({block: 'center'})");
    BoundingBox box = lab.locator(selector).boundingBox();
    return new Spot(box.x + across * box.width, box.y + down * box.height);
  }

  /** The red, green and blue at a point. */
  List<?> color(Spot spot) {
    Spot corner = share(0, 0);
    return (List<?>)
        lab.page()
            .evaluate(
                "([x, y]) => [..."
                    + canvas()
                    + ".getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3)",
                List.of(spot.x() - corner.x(), spot.y() - corner.y()));
  }

  String pixels() {
    return (String) lab.page().evaluate(canvas() + ".toDataURL()");
  }

  private String canvas() {
    return "document.querySelector('" + selector + " canvas')";
  }

  private List<Label> labels() {
    List<Label> labels = new ArrayList<>();
    for (Object entry : (List<?>) lab.drawn().page().evaluate(canvas() + ".texts")) {
      List<?> parts = (List<?>) entry;
      labels.add(
          new Label(
              (String) parts.get(0),
              (String) parts.get(1),
              ((Number) parts.get(2)).doubleValue(),
              ((Number) parts.get(3)).doubleValue()));
    }
    return labels;
  }

  private static double place(List<Label> ticks, ToDoubleFunction<Label> pixel, double value) {
    Label first = ticks.get(0);
    Label last = ticks.get(ticks.size() - 1);
    double share = (value - first.value()) / (last.value() - first.value());
    return pixel.applyAsDouble(first)
        + share * (pixel.applyAsDouble(last) - pixel.applyAsDouble(first));
  }
}

package solitonlab.ui.plot;

import java.util.function.Function;

/** Paints into the text of an SVG file. */
public final class SvgPainter implements Painter {
  private final StringBuilder svg = new StringBuilder();
  private final Function<Raster, String> dataUrl;
  private int definitions;

  private SvgPainter(Function<Raster, String> dataUrl) {
    this.dataUrl = dataUrl;
  }

  /**
   * A whole SVG file, on the theme's background.
   *
   * @param description plain text kept in the file, such as the link that made it
   * @param dataUrl encodes the colour maps and surfaces, which stay pixels
   */
  public static String document(
      Picture picture, Theme theme, Box box, String description, Function<Raster, String> dataUrl) {
    SvgPainter painter = new SvgPainter(dataUrl);
    painter.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    painter.set("width", box.width()).set("height", box.height());
    painter.set("viewBox", "0 0 " + number(box.width()) + " " + number(box.height()));
    painter.set("font-family", Font.FAMILY).set("stroke-linejoin", "round").enter();
    painter.open("desc").enclose(description, "desc");
    painter.fill(Path.around(box), theme.background());
    picture.paint(painter, theme, box);
    painter.leave("svg");
    return painter.svg.toString();
  }

  @Override
  public double density() {
    return 2;
  }

  @Override
  public void stroke(Path path, Pen pen) {
    open(path).set("fill", "none").paint("stroke", pen.color()).set("stroke-width", pen.width());
    if (pen.dashed()) {
      set("stroke-dasharray", pen.dashLength());
    }
    close();
  }

  @Override
  public void fill(Path path, int color) {
    open(path).paint("fill", color).close();
  }

  @Override
  public void fillFading(Path path, int color, double faintY, double reach) {
    String id = "fade" + definitions++;
    open("linearGradient").set("id", id).set("gradientUnits", "userSpaceOnUse");
    set("x2", 0).set("y1", faintY - reach).set("y2", faintY + reach).enter();
    for (int stop = 0; stop < 3; stop++) {
      int shade = Fade.stop(color, stop);
      open("stop").set("offset", stop / 2.0).set("stop-color", Colors.hex(shade));
      set("stop-opacity", Colors.opacity(shade)).close();
    }
    leave("linearGradient");
    open(path).set("fill", "url(#" + id + ")").close();
  }

  @Override
  public void text(String text, double x, double y, double anchor, Font font) {
    open("text").set("x", x).set("y", y + font.drop()).paint("fill", font.color());
    set("font-size", font.size()).set("font-weight", font.weight());
    set("text-anchor", anchor == START ? "start" : anchor == END ? "end" : "middle");
    enclose(text, "text");
  }

  /** An estimate, as the reader's font is not known. */
  @Override
  public double textWidth(String text, Font font) {
    return text.length() * font.size() * (font.bold() ? 0.62 : 0.57);
  }

  @Override
  public void image(Raster raster, Box box) {
    open("image").place(box).set("preserveAspectRatio", "none");
    set("href", dataUrl.apply(raster)).close();
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    String id = "clip" + definitions++;
    open("clipPath").set("id", id).enter();
    open("rect").place(box).close();
    leave("clipPath");
    open("g").set("clip-path", "url(#" + id + ")").enter();
    drawing.run();
    leave("g");
  }

  private SvgPainter open(String tag) {
    svg.append('<').append(tag);
    return this;
  }

  private SvgPainter open(Path path) {
    StringBuilder steps = new StringBuilder();
    path.trace(
        (x, y, starts) ->
            steps.append(starts ? 'M' : 'L').append(number(x)).append(' ').append(number(y)));
    return open("path").set("d", steps.toString());
  }

  private SvgPainter place(Box box) {
    set("x", box.left()).set("y", box.top());
    return set("width", box.width()).set("height", box.height());
  }

  private SvgPainter paint(String property, int color) {
    set(property, Colors.hex(color));
    return Colors.opacity(color) < 1 ? set(property + "-opacity", Colors.opacity(color)) : this;
  }

  private SvgPainter set(String name, double value) {
    return set(name, number(value));
  }

  private SvgPainter set(String name, String value) {
    svg.append(' ').append(name).append("=\"");
    appendEscaped(value);
    svg.append('"');
    return this;
  }

  private void enter() {
    svg.append(">\n");
  }

  private void leave(String tag) {
    svg.append("</").append(tag).append(">\n");
  }

  private void close() {
    svg.append("/>\n");
  }

  private void enclose(String text, String tag) {
    svg.append('>');
    appendEscaped(text);
    leave(tag);
  }

  private void appendEscaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if ("<>&\"".indexOf(letter) >= 0) {
        svg.append("&#").append((int) letter).append(';');
      } else {
        // XML has no way to write control characters or the last two code points of the plane.
        svg.append(letter < ' ' || letter >= 0xfffe ? ' ' : letter);
      }
    }
  }

  private static String number(double value) {
    return Double.toString(Math.floor(value * 100 + 0.5) / 100);
  }
}

package solitonlab.ui.plot;

/** How a line is drawn. */
public record Pen(int color, double width, boolean dashed) {
  public Pen withDashes() {
    return new Pen(color, width, true);
  }

  double dashLength() {
    return 2 + 2 * width;
  }
}

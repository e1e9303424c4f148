package solitonlab.ui.plot;

/**
 * The colours and sizes of every plot.
 *
 * @param scale 1 on a desk, more for a projector
 */
public record Theme(boolean dark, double scale) {
  // Blue, orange, green, purple and ochre stay apart under the common kinds of colour blindness.
  private static final int[] ON_LIGHT = {
    0xff0b68c2, 0xffc8510a, 0xff00805f, 0xffa8479a, 0xff8a6d00
  };
  private static final int[] ON_DARK = {0xff5cb8ff, 0xffffa24d, 0xff3fd6a6, 0xffe79ad8, 0xffeadb5a};

  public int background() {
    return dark ? 0xff111823 : 0xffffffff;
  }

  public int ink() {
    return dark ? 0xffe9eef5 : 0xff16202e;
  }

  public int muted() {
    return dark ? 0xffa5b2c4 : 0xff4f5d70;
  }

  public int grid() {
    return Colors.withOpacity(muted(), 0.15);
  }

  /** The colour of a chart's nth series; the first is the page's accent. */
  public int series(int index) {
    return (dark ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length];
  }

  /** The size of type, and the unit of every margin. */
  public double em() {
    return 14 * scale;
  }

  /** A solid pen whose width grows with the scale. */
  public Pen pen(int color, double width) {
    return new Pen(color, width * scale, false);
  }

  public Font tickFont() {
    return new Font(em() * 0.93, muted(), false);
  }

  public Font titleFont() {
    return new Font(em(), ink(), true);
  }

  public Font font(int color) {
    return new Font(em(), color, false);
  }
}

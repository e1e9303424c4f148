package solitonlab.ui.plot;

/** A rectangle in CSS pixels, with y growing downwards. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double middleX() {
    return left + width / 2;
  }

  public double middleY() {
    return top + height / 2;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  public boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The largest box in the middle of this one that is so many times as wide as it is high. */
  public Box fitted(double aspect) {
    double across = Math.ceil(Math.min(width, aspect * height));
    double down = Math.ceil(Math.min(height, across / aspect));
    return new Box(
        Math.floor(middleX() - across / 2), Math.floor(middleY() - down / 2), across, down);
  }
}

package solitonlab.ui.plot;

/** The three stops of a fading fill: strong, faint, strong. */
final class Fade {
  private Fade() {}

  static int stop(int color, int index) {
    return index == 1 ? Colors.withOpacity(color, 0.22 * Colors.opacity(color)) : color;
  }
}

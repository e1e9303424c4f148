package solitonlab.ui.plot;

/** How text is set. */
public record Font(double size, int color, boolean bold) {
  static final String FAMILY = "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

  int weight() {
    return bold ? 600 : 400;
  }

  /** How far the baseline lies below the middle of a digit. */
  double drop() {
    return 0.35 * size;
  }
}

package solitonlab.ui.plot;

/** How text is set. */
public record Font(double size, int color, boolean bold) {
  static final String FAMILY =
      "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Noto Sans', 'Liberation Sans',"
          + " system-ui, sans-serif";

  int weight() {
    return bold ? 600 : 400;
  }

  /** How far the baseline lies below the middle of a digit. */
  double drop() {
    return 0.35 * size;
  }
}

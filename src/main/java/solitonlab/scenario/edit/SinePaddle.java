package solitonlab.scenario.edit;

import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Constants;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** A paddle whose formula is a plain sine, so that two sliders can stand for it. */
public record SinePaddle(double height, double period) {
  private static final String MIDDLE = "sin(2pit/";

  /** Null for any other formula. */
  public static @Nullable SinePaddle read(String formula) {
    String text = formula.replace(" ", "").replace("*", "");
    int middle = text.indexOf(MIDDLE);
    if (middle <= 0 || !text.endsWith(")")) {
      return null;
    }
    double height = plainNumber(text.substring(0, middle));
    double period = plainNumber(text.substring(middle + MIDDLE.length(), text.length() - 1));
    return height >= 0 && period > 0 ? new SinePaddle(height, period) : null;
  }

  /** Empty for a paddle that stands still. */
  public String formula() {
    return height == 0
        ? ""
        : Numbers.significant(height, 4) + "sin(2pi t/" + Numbers.significant(period, 4) + ")";
  }

  private static double plainNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Strings.isDigit(text.charAt(i)) && text.charAt(i) != '.') {
        return Double.NaN;
      }
    }
    return Constants.numberOrNaN(text);
  }
}

package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.numerics.Interval;

class ColorsTest {
  /** WCAG's relative luminance. */
  private static double luminance(int color) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int channel = 0; channel < 3; channel++) {
      double value = ((color >> (8 * channel)) & 255) / 255.0;
      sum +=
          weights[channel]
              * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
  }

  private static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lightnessRunsOneWayFromZero(boolean dark) {
    ColorMap map = new ColorMap(new Interval(-1, 1), dark);
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = 0; i < 20; i++) {
        double change =
            luminance(map.color(sign * (i + 1) / 20.0)) - luminance(map.color(sign * i / 20.0));
        assertTrue(dark ? change > 0 : change < 0, "at " + sign * i / 20.0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textAndLinesStandOutAsWcagAsks(boolean dark) {
    Theme theme = new Theme(dark, 1);
    assertTrue(contrast(theme.muted(), theme.background()) >= 4.5);
    for (int i = 0; i < 5; i++) {
      assertTrue(contrast(theme.series(i), theme.background()) >= 3, "series " + i);
    }
  }
}

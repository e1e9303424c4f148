package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.numerics.Interval;

class TicksTest {
  private static List<String> labels(Scale scale, double room) {
    return scale.ticks(room).marks().stream().map(Ticks.Tick::label).toList();
  }

  @Test
  void labelsAreRoundAndShareTheirDecimals() {
    assertEquals(
        List.of("−0.2", "0.0", "0.2", "0.4"), labels(Scale.linear("", new Interval(-0.3, 0.5)), 5));
  }

  @Test
  void tinyValuesShareAPowerOfTen() {
    Scale scale = Scale.linear("", new Interval(0, 4e-8));
    assertEquals(List.of("0", "1", "2", "3", "4"), labels(scale, 4));
    assertEquals("×10⁻⁸", scale.ticks(4).factor());
  }

  @Test
  void logarithmicAxesSkipDecadesToFit() {
    assertEquals(
        List.of("10⁻¹²", "10⁻⁸", "10⁻⁴", "10⁰"),
        labels(Scale.log("", new Interval(1e-12, 1)), 3.1));
  }

  @Test
  void anyRangeGetsDistinctLabelsInsideIt() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double length = Math.pow(10, 24 * random.nextDouble() - 12);
      double from = length * (2000 * random.nextDouble() - 1000);
      Scale scale = Scale.linear("", new Interval(from, from + length));
      List<Ticks.Tick> marks = scale.ticks(8).marks();
      assertTrue(marks.size() >= 3 && marks.size() <= 9, scale.toString());
      assertEquals(marks.size(), new HashSet<>(labels(scale, 8)).size(), scale.toString());
      marks.forEach(tick -> assertEquals(0.5, scale.share(tick.value()), 0.5 + 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3.9996, 4.00",
    "9.9996, 10.0",
    "-0.01234, −0.0123",
    "0, 0.00",
    "2.5e-9, 2.50×10⁻⁹",
    "NaN, –"
  })
  void significantDigitsKeepTheirZeros(double value, String text) {
    assertEquals(text, Decimals.significant(value, 3));
  }
}

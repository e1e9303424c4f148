package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0.00, 0.0e0",
    "-0.0, 0, 0, 0.00, 0.0e0",
    "2, 2, 2, 2.00, 2.0e0",
    "-0.001, -0.001, -0.001, 0.00, -1.0e-3",
    "0.005, 0.005, 0.005, 0.01, 5.0e-3",
    "9.9996, 9.9996, 10, 10.00, 1.0e1",
    "123456, 123456, 123000, 123456.00, 1.2e5",
    "1.5e-7, 1.5e-7, 1.5e-7, 0.00, 1.5e-7",
    "NaN, NaN, NaN, NaN, NaN",
    "-Infinity, -inf, -inf, -inf, -inf"
  })
  void writesEachStyle(
      double value, String shortest, String significant, String fixed, String scientific) {
    assertEquals(shortest, Numbers.shortest(value));
    assertEquals(significant, Numbers.significant(value, 3));
    assertEquals(fixed, Numbers.fixed(value, 2));
    assertEquals(scientific, Numbers.scientific(value, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "0",
    "-0.0",
    "0e999",
    "-2.5e-3",
    "2.328e-10",
    "1e22",
    "1e23",
    "9007199254740993",
    "9007199254740995",
    "2.4e-324",
    "2.5e-324",
    "2.2250738585072011e-308",
    "1.7976931348623158e308",
    "1.7976931348623159e308",
    "1e309",
    "1e-99999999999"
  })
  void readsTiesAndExtremesAsTheJdkDoes(String text) {
    assertEquals(Double.parseDouble(text), Numbers.parse(text));
  }

  @Test
  void readsUpTo19DigitsAsTheJdkDoes() {
    Random random = new Random(2);
    for (int i = 0; i < 50_000; i++) {
      int power = i % 2 == 0 ? random.nextInt(60) - 30 : random.nextInt(680) - 350;
      String text = (random.nextLong() >> random.nextInt(64)) + "e" + power;
      assertEquals(Double.parseDouble(text), Numbers.parse(text), text);
    }
  }

  @Test
  void agreesWithBigDecimalOnNumbersOfEverySize() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
      assertEquals(value, Double.parseDouble(Numbers.shortest(value)));
      assertEquals(Math.abs(value), Numbers.parse(Numbers.shortest(Math.abs(value))));
      BigDecimal exact = BigDecimal.valueOf(value);
      assertEquals(
          exact.round(new MathContext(4)).doubleValue(),
          Double.parseDouble(Numbers.significant(value, 4)));
      assertEquals(
          exact.setScale(3, RoundingMode.HALF_UP).toPlainString(), Numbers.fixed(value, 3));
    }
  }
}

package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** A number in a link is the same double in the built page, on both engines, as on the JVM. */
class NumbersIT {
  private static final int NUMBERS_PER_LINK = 64;

  /** TeaVM's Double.parseDouble misrounds the first three. Tiny and long ones follow. */
  private static final List<String> HARD =
      List.of(
          "2.328e-10",
          "9.5961059e-10",
          "5.32434910777292e-10",
          "2.2250738585072011e-308",
          "4.9e-324",
          "0.30000000000000004");

  @AutoClose private static LabPage lab;

  @BeforeAll
  static void openPage() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void numbersAreReadBitForBit(String engine) {
    for (int seed = 0; seed < 8; seed++) {
      List<String> numbers = numbers(seed);
      Solved solved = lab.solve(link(numbers), "{engine: '" + engine + "'}").orFail();
      assertEquals(engine, solved.engine());
      assertArrayEquals(values(numbers), solved.u(), numbers::toString);
    }
  }

  @Test
  void writtenNumbersReadBackBitForBit() throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      List<String> numbers = numbers(seed);
      lab.go(link(numbers)).waitForRun("complete").locator("#open-export").click();
      List<String> written =
          Files.readAllLines(Downloads.byClicking(lab, "#export-profile")).stream()
              .filter(line -> line.matches("\\d+,.*"))
              .map(line -> line.split(",")[1])
              .toList();
      lab.page().keyboard().press("Escape");
      assertArrayEquals(values(numbers), values(written), numbers::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void aWorkerSpellsANumberAsTheJvmDoes(String engine) {
    for (String from : List.of("-2.328e-10", "-0.00123456789", "-1/3", "-98765.4321")) {
      String link = "u0=sqrt(x)&t=0:0&x=" + from + ":1";
      InputException mistake = Setup.mistakes(Link.read(link).scenario()).get("u0");
      assertEquals(
          "u0: " + English.TEXTS.get(mistake.reason()),
          lab.solve(link, "{engine: '" + engine + "'}").error());
    }
  }

  /** The hard cases, then numbers of 1 to 17 digits, half of them of an everyday size. */
  private static List<String> numbers(int seed) {
    Random random = new Random(seed);
    List<String> numbers = new ArrayList<>(seed == 0 ? HARD : List.of());
    while (numbers.size() < NUMBERS_PER_LINK) {
      int power = 3 - random.nextInt(random.nextBoolean() ? 15 : 320);
      BigDecimal digits =
          new BigDecimal(random.nextDouble(), new MathContext(1 + random.nextInt(17)));
      numbers.add(digits.scaleByPowerOfTen(power).toString().replace("+", ""));
    }
    return numbers;
  }

  /** A wave that takes each number at one node, untouched by rounding. */
  private static String link(List<String> numbers) {
    StringJoiner wave = new StringJoiner("+");
    for (int node = 0; node < numbers.size(); node++) {
      wave.add(numbers.get(node) + "*(x==" + node + ")");
    }
    String mesh = "flux=0&t=0:0&degree=1&view=none&cells=%d&x=0:%<d".formatted(numbers.size());
    return Link.write(Link.read(mesh).scenario().with("u0", wave.toString()));
  }

  private static double[] values(List<String> numbers) {
    return numbers.stream().mapToDouble(Double::parseDouble).toArray();
  }
}

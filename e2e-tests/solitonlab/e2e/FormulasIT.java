package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.PastedFormulasTest;
import solitonlab.formula.RandomFormulas;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** Formulas mean the same in the built page, on both of its engines, as on the JVM. */
class FormulasIT {
  /** The words that each refused row of the table must be refused with. */
  private static final Map<String, List<String>> CAUSES =
      Map.of(
          "2sech(x", List.of("not closed", "character 6"),
          "2sehc(x)", List.of("Unknown name sehc", "sech?"),
          "a sech(x)", List.of("a has no value", "slider"),
          "2 3", List.of("two numbers in a row"),
          "sqrt(-1-x^2)", List.of("not a real number", "x = "),
          "", List.of("empty"));

  @AutoClose private static LabPage lab;

  @BeforeAll
  static void openPage() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"));
  }

  /** The values at the nodes -1, -0.75, …, 0.75. */
  private static Solved start(String formula, String engine) {
    return start(formula, "-1:1", engine);
  }

  private static Solved start(String formula, String domain, String engine) {
    Scenario mesh = Link.read("t=0:0&degree=1&cells=8&x=" + domain).scenario();
    return lab.solve(Link.write(mesh.with("u0", formula)), "{engine: '" + engine + "'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void everyRowOfTheTableHolds(String engine) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/inputs/formulas.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      Solved solved = start(row[0], engine);
      if (row[1].isEmpty()) {
        for (String words : CAUSES.get(row[0])) {
          assertTrue(solved.error().contains(words), solved.error());
        }
      } else {
        double expected = Double.parseDouble(row[1]);
        assertEquals(expected, solved.orFail().u()[6], 1e-13 * Math.abs(expected), row[0]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void everyPastedFormulaHolds(String engine) throws IOException {
    for (List<String> row : PastedFormulasTest.rows()) {
      Solved solved = start(row.get(0), "0.25:0.75", engine).orFail();
      boolean comma = row.get(1).equals("comma");
      double expected = comma ? Math.log(100.1) : Double.parseDouble(row.get(1));
      assertEquals(expected, solved.u()[4], 1e-13, row.get(0));
      assertEquals(comma, solved.warnings().toString().contains("decimal point"), row.get(0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void noiseIsTheSameForEveryone(String engine) {
    Profile noise = Link.setup("x=-1:1&u0=noise(x,5)").problem().fields().get(0).initial();
    assertEquals(noise.at(0.5, 0, 0), start("noise(x,5)", engine).orFail().u()[6], 1e-13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void generatedFormulasHaveTheJvmsValues(String engine) {
    RandomFormulas formulas = new RandomFormulas(6);
    for (int trial = 0; trial < 40 * RandomFormulas.SCALE; trial++) {
      RandomFormulas.Sample sample = formulas.smooth(4);
      Solved solved = start(sample.text(), engine).orFail();
      assertEquals(engine, solved.engine());
      for (int i = 0; i < 8; i++) {
        double expected = sample.value().applyAsDouble(-1 + i / 4.0);
        assertEquals(expected, solved.u()[i], 1e-11 * (1 + Math.abs(expected)), sample.text());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void garbledFormulasGetTheJvmsVerdict(String engine) {
    RandomFormulas formulas = new RandomFormulas(7);
    for (int trial = 0; trial < 40 * RandomFormulas.SCALE; trial++) {
      String text = formulas.garbled();
      Scenario scenario = Scenario.DEFAULT.with("x", "-1:1").with("u0", text);
      InputException mistake = Setup.mistakes(scenario).get("u0");
      String error = start(text, engine).error();
      String expected = mistake == null ? null : "u0: " + English.TEXTS.get(mistake.reason());
      assertEquals(expected, error, text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void formulasAtTheLimitsFitTheStack(String engine) {
    String deepest = "x+x+x+x+x+x+x+1*1*1*1*1*1*1*(".repeat(100) + "x" + ")".repeat(100);
    assertEquals(701 * 0.5, start(deepest, engine).orFail().u()[6]);
    assertEquals(1000, start("+x".repeat(2000), engine).orFail().u()[6]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void importedNumbersArriveBitForBit(String engine) {
    double[] x = {-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75};
    double[] u = {Math.PI, -1.0 / 3, 1e-300, 0, -12345.678, 0.1, 2e-17, -Math.E};
    Scenario mesh = Link.read("x=-1:1&t=0:0&degree=1&cells=8").scenario();
    String link = Link.write(DataProfile.imported(mesh, x, u, Side.periodic(new Interval(-1, 1))));
    assertArrayEquals(u, lab.solve(link, "{engine: '" + engine + "'}").orFail().u());
  }
}

package solitonlab.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.text.English;

class FormulaParserTest {
  private static final List<String> X = List.of("x");

  private static double valueAtHalf(String text) {
    return Evaluator.of(FormulaParser.parse(text, Scope.of(X)), X).value(0.5);
  }

  private static FormulaException mistake(String text) {
    return assertThrows(
        FormulaException.class,
        () -> FormulaParser.parse(text, Scope.of(X).withReserved(List.of("u", "v"))));
  }

  static Stream<Arguments> typedRows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/inputs/formulas.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .filter(row -> !row[1].isEmpty())
        .map(row -> Arguments.of(row[0], Double.parseDouble(row[1])));
  }

  @ParameterizedTest
  @MethodSource("typedRows")
  void readsWhatPeopleType(String text, double expected) {
    assertEquals(expected, valueAtHalf(text), 1e-14 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          sin 2x cos x @ sin(2*x)*cos(x)
          sinx @ sin(x)
          xe^-x @ x*exp(-x)
          2pix @ 2*pi*x
          sin^-1(x) @ asin(x)
          cos⁻¹(x) @ acos(x)
          sech^-2(x) @ cosh(x)^2
          e^2x @ exp(2)*x
          2e-x @ 2*e-x
          2*-x @ -1
          ||x|-2| @ 1.5
          2|x||x-1| @ 0.5
          0<x<=0.5 @ 1
          1>x>0.7 @ 0
          x!=0.5 @ 0
          x>=0.5 @ 1
          sech(0,5) @ sech(0.5)
          max(0,5) @ 5
          min(3,2,1) @ 1
          mod(-x,2) @ 1.5
          step(0) @ 0.5
          \\exp\\left(-x^{2}\\right)\\cdot\\pi @ pi*exp(-0.25)
          f(x) := Math.PI @ pi
          1e-99999999999 @ 0
          """)
  void readsAs(String text, String plain) {
    assertEquals(valueAtHalf(plain), valueAtHalf(text), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          2sech(x @ 5 @ opened at character 6 is not closed
          2sehc(x) @ 1 @ Unknown name sehc at character 2. Did you mean sech?
          a sech(x) @ 0 @ a has no value
          2 3 @ 2 @ two numbers in a row
          '' @ 0 @ empty
          x) @ 1 @ closes nothing
          (x] @ 0 @ not closed
          x+ @ 1 @ ends too soon
          x*/2 @ 2 @ missing before
          x$ @ 1 @ no meaning
          2u @ 1 @ may depend on x
          max(x) @ 0 @ 1, where it takes 2
          sin @ 0 @ as in sin(x)
          1e99999999999 @ 0 @ too large
          """)
  void namesThePlaceAndTheCause(String text, int position, String cause) {
    FormulaException mistake = mistake(text);
    String said = English.TEXTS.get(mistake.reason());
    assertTrue(said.contains(cause), said);
    assertEquals(position, mistake.position());
  }

  @Test
  void offersUnknownNamesAsParameters() {
    assertEquals("a", mistake("a sech(x)").unknownName());
    assertEquals("k", mistake("sin(kx)").unknownName());
    assertEquals("H", mistake("H sech(x)").unknownName());
    assertEquals("h", mistake("h(1-x)").unknownName());
    assertEquals("width", mistake("sech(x/width)").unknownName());
    assertNull(mistake("2sehc(x)").unknownName());
    assertNull(mistake("y").unknownName());
  }

  @Test
  void foldsParametersAndConstants() {
    Scope scope = Scope.of(X).withParameters(List.of("k", "H"), name -> name.equals("k") ? 2 : 3);
    assertEquals(new Expression.Constant(15), FormulaParser.parse("H(k^2+cos(0))+0x", scope));
  }

  @Test
  void acceptsUpToTheLimitsAndNamesThem() {
    assertEquals(0.5, valueAtHalf("(".repeat(100) + "x" + ")".repeat(100)));
    assertEquals(1000, valueAtHalf("+x".repeat(2000)));
    assertEquals("formula.tooDeep", mistake("(".repeat(101) + "x" + ")".repeat(101)).reason().id());
    assertEquals("formula.tooDeep", mistake("-".repeat(3000) + "x").reason().id());
    assertEquals("formula.tooDeep", mistake("x^".repeat(1000) + "x").reason().id());
    assertEquals("formula.tooLong", mistake("x" + "+x".repeat(2000)).reason().id());
  }

  /** In Spanish, "4,000" would be four. */
  @Test
  void theLimitOfLengthIsWrittenWithoutASeparator() {
    assertEquals("4000", mistake("x".repeat(4001)).reason().arguments().get(2));
  }
}

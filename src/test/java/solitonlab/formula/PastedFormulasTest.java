package solitonlab.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.parse.Outline;
import solitonlab.text.English;

/** Formulas as other programs, editors and PDFs give them. Every parameter is 2. */
public class PastedFormulasTest {
  private static final List<String> X = List.of("x");

  private final List<String> notes = new ArrayList<>();

  /** Each formula with its value at 0.5, or with the word "comma". */
  public static List<List<String>> rows() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/inputs/formulas-pasted.tsv"));
    return lines.stream().skip(2).map(line -> List.of(line.split("\t"))).toList();
  }

  private Expression parse(String text, String... parameters) {
    Scope scope = Scope.of(X).withReserved(List.of("u", "v"));
    return FormulaParser.parse(
        text,
        scope
            .withParameters(List.of(parameters), name -> 2)
            .withNotes(note -> notes.add(note.id())));
  }

  private double value(String text, String... parameters) {
    return Evaluator.of(parse(text, parameters), X).value(0.5);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyRowOfTheTableHolds(List<String> row) {
    boolean comma = row.get(1).equals("comma");
    assertEquals(
        comma ? Math.log(100.1) : Double.parseDouble(row.get(1)), value(row.get(0)), 1e-14);
    assertEquals(comma ? List.of("formula.decimalComma") : List.of(), notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x<0 || x>0.3 ¦ 1
          x<0 || x>1 || x==0.25 ¦ 0
          (x<0)|(x>1)|(x<5) ¦ 1
          |x|<0.1 || |x|>0.3 ¦ 1
          (x>0)|x-2| ¦ 1.5
          (x>0)||x|-2| ¦ 1.5
          np.where((x>0)&(x<0.4),1,2) ¦ 2
          1 if x<0 else 2 if x<1 else 3 ¦ 2
          3 if(x<0,1,2) ¦ 6
          x>0 and not x>1 ¦ 1
          ~(x<0).*2 ¦ 2
          !(x>0) ? 1 : x>1 ? 2 : 3 ¦ 3
          If[x<0,Sqrt[-x],3] ¦ 3
          x<0 && sqrt(-x)>1 ¦ 0
          piecewise(x<0,1,x<1,2,3) ¦ 2
          Piecewise((1,x<0),(2,True)) ¦ 2
          Piecewise[{{1,x<0}}] ¦ 0
          Which[x<0,1,True,7] ¦ 7
          UnitStep[x-0.5] ¦ 1
          heaviside(x-0.5,0) ¦ 0
          heaviside(2x-1,1) ¦ 1
          $u(x,0)=\\begin{cases} 1, & \\text{if } x<0, \\\\ 4x, & 0 \\le x < 1 \\\\ 0 & \\text{otherwise}. \\end{cases}$ ¦ 2
          \\[ \\frac12 \\mathrm{e}^{-x^{2}} \\cdot 0{,}5 \\] ¦ exp(-0.25)/4
          2\\,\\text{sech}^2\\!\\left(\\dfrac{x}{2}\\right). ¦ 2/cosh(0.25)^2
          1/\\frac{1}{4} ¦ 4
          2 𝑠𝑒𝑐ℎ(𝜋𝑥)² ¦ 2/cosh(pi/2)^2
          \\sin\\frac\\pi2 ¦ 1
          \\left\\lvert x-2\\right\\rvert ¦ 1.5
          \\log_{10}(200x) ¦ 2
          \\sqrt[3]{-16x} ¦ -2
          sqrt[3]{16x} ¦ 2
          Sqrt[4](x) ¦ 1
          x -> sech.(x).^2 ¦ sech(x)^2
          f = @(x) 2.*x ¦ 1
          std::pow(x,2)*M_PI ¦ pi/4
          1.5*^-1 E^x ¦ 0.15exp(x)
          atan(1, 4x) ¦ atan(0.5)
          ArcTan[-1,2x] ¦ 3pi/4
          sinh^{-1}(x) ¦ log(x+sqrt(x^2+1))
          sech^-1(x) ¦ log(2+sqrt(3))
          acoth(4x) ¦ log(3)/2
          1e9asinh(1e-9) ¦ 1
          1e9atanh(-1e-9) ¦ -1
          cot(x)sec(x)/csc(x) ¦ 1
          sinc(x)+sinc(0) ¦ 2sin(x)+1
          np.sinc(x) ¦ 2/pi
          erf(x)+erfc(x) ¦ 1
          sn(x,0)+cn(x,1)+dn(x,1) ¦ sin(x)+2sech(x)
          sn(1.8540746773013719x,0.5) ¦ 1/sqrt(1+sqrt(0.5))
          dn(1.8540746773013719,0.5) ¦ sqrt(0.5)
          """)
  void readsAs(String text, String plain) {
    assertEquals(value(plain), value(text), 1e-14);
    assertEquals(List.of(), notes);
  }

  /** For the elliptic functions, these are the differential equations that define them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sn(3x,0.7)",
        "cn(9x,0.999999)",
        "dn(3x,0.2)",
        "sn(x,4)",
        "cn(2x,-3)",
        "dn(2x,2)",
        "cn(1,x)",
        "asinh(x)",
        "acosh(4x)",
        "atanh(x)",
        "erf(x)",
        "erfc(x)",
        "sinc(3x)",
        "log10(x)",
        "coth(x)",
        "atan2(x, x^2-1)",
        "hypot(x,2)",
        "cbrt(-x)",
        "if(x>0,x^2,sqrt(-x))"
      })
  void slopesMatchDifferenceQuotients(String text) {
    Evaluator f = Evaluator.of(parse(text), X);
    double expected = (f.value(0.5 + 1e-6) - f.value(0.5 - 1e-6)) / 2e-6;
    assertEquals(expected, Evaluator.of(parse(text).derivative("x"), X).value(0.5), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          sink(x-1) ¦ sin(2)(x-1) ¦ formula.splitCall
          expe(x) ¦ exp(e)x ¦ formula.splitCall
          asech(x) ¦ 2sech(x) ¦ formula.splitName
          Atan(x) ¦ atan(x) ¦ formula.inverse
          atan(1,4x) ¦ atan(1.4x) ¦ formula.decimalComma
          H(x-0,7) ¦ 0 ¦ formula.decimalComma
          heaviside(x-0,7) ¦ 0 ¦ formula.decimalComma
          log^-1(x) ¦ 1/log(x) ¦ formula.reciprocal
          sinc(x).^2 ¦ (sin(x)/x)^2 ¦ formula.sinc
          """)
  void saysHowItReadADoubtfulSpelling(String text, String plain, String note) {
    assertEquals(value(plain), value(text, "a", "k"), 1e-15);
    assertEquals(List.of(note), notes);
  }

  @ParameterizedTest
  @CsvSource({
    "Acos(x), A, 2cos(x)",
    "Asech^2(x), A, 2sech(x)^2",
    "Atanh(x), A, 2tanh(x)",
    "Bsin(x), B, 2sin(x)",
    "'Acn(x,0.5)', A, '2cn(x,0.5)'",
    "kexp(x), k, 2exp(x)"
  })
  void aLetterBeforeAFunctionIsAnAmplitude(String text, String name, String plain) {
    assertEquals(name, assertThrows(FormulaException.class, () -> value(text)).unknownName());
    assertEquals(value(plain), value(text, name), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"acos(x)", "ACOS(x)", "ArcCos[x]", "Math.Acos(x)"})
  void theInverseKeepsItsOwnSpellings(String text) {
    assertEquals(Math.PI / 3, value(text), 1e-15);
  }

  @Test
  void aParameterComesBeforeAnyButTheBasicFunctions() {
    assertEquals(1, value("noise(x)", "noise"));
    assertEquals(3, value("erf(1,5)", "erf"));
    assertEquals(4, value("cn", "c", "n"));
    assertEquals(Math.sin(1), value("sincx", "c"));
    assertEquals(2 * Math.sin(0.5), value("sinc(x)", "c"));
    assertEquals(1, value("v_x x", "v_x"));
    assertEquals(3, value("\\alpha x_{0} - x₀x", "α", "x_0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          np.random.rand(3) ¦ 3 ¦ Use noise(x)
          2random() ¦ 1 ¦ Use noise(x)
          besselj(0,x) ¦ 0 ¦ no such function
          f(x) ¦ 0 ¦ no such function
          foo.bar ¦ 0 ¦ no such function
          \\frac{1}{2}\\int x ¦ 12 ¦ LaTeX command
          \\frac{1} ¦ 0 ¦ ends too soon
          sech2(x) ¦ 0 ¦ Did you mean sech^2?
          x+inf ¦ 2 ¦ not a finite
          log(x,2) ¦ 0 ¦ log(x)/log(base)
          x<0 ? 1 ¦ 4 ¦ needs a second value
          6u u_x ¦ 3 ¦ is a derivative
          \\partial_x w ¦ 0 ¦ is a derivative
          w_t = 0 ¦ 0 ¦ whole equation
          D[w,t]==0 ¦ 0 ¦ whole equation
          """)
  void refusesWithoutOfferingASlider(String text, int position, String cause) {
    FormulaException mistake = assertThrows(FormulaException.class, () -> parse(text));
    String said = English.TEXTS.get(mistake.reason());
    assertTrue(said.contains(cause), said);
    assertEquals(position, mistake.position());
    assertNull(mistake.unknownName());
  }

  @ParameterizedTest
  @CsvSource({"k_x x, k_x", "\\alpha(1-x), alpha", "amp sech(x), amp"})
  void offersASliderForWhatCouldBeAParameter(String text, String name) {
    assertEquals(name, assertThrows(FormulaException.class, () -> parse(text)).unknownName());
  }

  @Test
  void nothingCanBeAddedToTheEndOfAConditional() {
    assertEquals(List.of(), Outline.terms("x<0 ? 1 : 2", Scope.of(X)));
    assertEquals(1, Outline.terms("if(x<0,1,2)", Scope.of(X)).size());
  }
}

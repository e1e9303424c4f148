package solitonlab.scenario.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.formula.PlainMath;
import solitonlab.formula.print.MathNode;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

class TypesetTest {
  @ParameterizedTest
  @CsvSource({
    "'', u_t + 6uu_x + u_xxx = 0",
    "flux=u^2/2&eps=0.022^2, u_t + uu_x + 0.000484u_xxx = 0",
    "flux=u^p/p&p.p=4&eps=-1/3, u_t + u^3u_x − (1/3)u_xxx = 0",
    "flux=u+u^2/2&eps=0&mu=1, u_t + u_x + uu_x − u_xxt = 0",
    "flux=0&nu=0.5&beta=2e-7, u_t + u_xxx − 0.5u_xx + 2×10^−7u_xxxxx = 0",
    "flux=sin(u), u_t + (sin(u))_x + u_xxx = 0",
    "y=0:1&fluxy=-u&nu=2, u_t + 6uu_x − u_y + (u_xx + u_yy)_x − 2(u_xx + u_yy) = 0",
    "v0=1&flux=uv&fluxv=v^2, u_t + (uv)_x + u_xxx = 0; v_t + (v^2)_x + v_xxx = 0",
    "flux=u^, ''"
  })
  void setsTheWholeEquation(String link, String expected) {
    List<MathNode> lines = Typeset.equations(Link.read(link).scenario());
    assertEquals(expected, String.join("; ", lines.stream().map(PlainMath::of).toList()));
  }

  @ParameterizedTest
  @CsvSource({
    "2*sech(x).^2, 2 sech^2(x)",
    "1/2x, (1/2)x",
    "cos(pi x/2), cos((πx)/2)",
    "(x+1)/(x-1)/2, (x + 1)/(x − 1)·1/2",
    "x*2*-t, x·2(−t)",
    "e^(-x^2), e^(−x^2)",
    "sqrt(2)abs(x)<=1, √2 |x| ≤ 1",
    "'soliton(2,-5)', 'soliton(2,−5)'"
  })
  void setsAFormulaAsItWasRead(String typed, String expected) {
    MathNode math = Typeset.formula(Scenario.DEFAULT.with("u0", typed), "u0");
    assertEquals("math", math.tag());
    assertEquals(expected, PlainMath.of(math).replace('\u2009', ' '));
  }
}

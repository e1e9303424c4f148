package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;

class NewSliderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          model=sgn&eta0=soliton(a,-8) ¦ 0.3 ¦ 0.3:0:0.7
          model=sgn&eta0=soliton(a,-8) ¦ NaN ¦ 0.2:0:0.7
          model=sgn&bottom=-0.1&x=-2:2&eta0=soliton(a,0) ¦ NaN ¦ 0.02:0:0.07
          model=shallow&bottom=-4000&x=-1e5:1e5&eta0=a exp(-(x/2e4)^2) ¦ NaN ¦ 1:0:5
          model=sgn&x=0:20&paddle=a sin(3t) ¦ NaN ¦ 0.1:0:0.25
          model=sgn&x=-20:30&eta0=soliton(0.3,a) ¦ -8 ¦ -8:-20:30
          u0=sech(x+a)^2&x=100:120 ¦ NaN ¦ -110:-120:-100
          u0=soliton(2,5)+soliton(b,a) ¦ NaN ¦ 0:-10:10
          u0=a sech(x)^2 ¦ NaN ¦ 1:0:5
          model=sgn&x=0:100&eta0=a exp(-((x-50)/5)^2) ¦ 0 ¦ 0.2:0:0.7
          model=sgn&x=0:4e5&bottom=-4000&eta0=2exp(-((x-a)/w)^2) ¦ NaN ¦ 200000:0:400000
          model=sgn&x=0:100&bottom=-1+a exp(-(x-50)^2) ¦ NaN ¦ 1:0:2
          model=sgn&friction=a ¦ 0 ¦ 0.02:0:0.1
          u0=cos(pi x)&x=0:2&eps=a ¦ 0.0004 ¦ 0.0004:0:0.001
          u0=sech(x)^2&flux=a u^2 ¦ -4 ¦ -4:-10:0
          """)
  void aSliderSuitsItsPlace(String link, double replaced, String expected) {
    Scenario added = NewSlider.add(Link.read(link).accepted(), "a", replaced);
    assertEquals(expected, added.get("p.a"));
    assertEquals(List.of("a"), added.parameters());
  }

  @Test
  void aDepthStaysDeepEnoughForItsWave() {
    Scenario tank = Link.read("model=sgn&bottom=-d&eta0=soliton(0.3,0)").accepted();
    Parameter depth = Parameter.all(NewSlider.add(tank, "d", Double.NaN)).get(0);
    assertTrue(depth.min() >= 0.3 / 0.7 && depth.min() < depth.value(), depth.toString());
  }

  /** A width or a wavelength is one that shows, and a wavenumber makes one. */
  @ParameterizedTest
  @CsvSource({
    "model=sgn&x=0:4e5&bottom=-4000&eta0=2exp(-((x-1e5)/a)^2), 4e3, 4e4",
    "model=sgn&x=0:100&eta0=0.1cos(2pi x/a), 4, 50",
    "model=sgn&x=0:4e5&bottom=-4000&eta0=cos(a x), 3e-5, 4e-4"
  })
  void aLengthSuitsItsDomain(String link, double least, double most) {
    double value =
        Parameter.all(NewSlider.add(Link.read(link).accepted(), "a", Double.NaN)).get(0).value();
    assertTrue(least <= value && value <= most, "" + value);
  }

  @Test
  void findsTheNumberThatANameHasReplaced() {
    assertEquals(-8.5, NewSlider.replaced("soliton(0.3,-8.5)", "soliton(0.3,start)", 12));
    assertEquals(Double.NaN, NewSlider.replaced("sech(x)", "a sech(x)", 0));
  }
}

package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.numerics.Interval;

/** One set of constants against the four experiments that docs/numerics/verification.md cites. */
class LaboratoryTest {
  @ParameterizedTest
  @CsvSource({
    "0.019,0.310,0.078",
    "0.040,0.286,0.156",
    "0.094,0.314,0.288",
    "0.188,0.309,0.425",
    "0.298,0.156,0.551",
    "0.416,0.209,0.686",
    "0.626,0.195,0.862"
  })
  void synolakisRunups(double height, double depth, double measured) {
    String link =
        "model=sgn&alpha=1.159&friction=0.01&p.d=%s&p.a=%s&p.s=2.178d/sqrt(0.75a)&bottom=max(-d,x/19.85-d)"
            + "&eta0=soliton(a d,-s)&x=-3.5s:45d&t=0:(s+62d)/sqrt(9.81d)";
    TankRun run = new TankRun(link.formatted(depth, height));
    assertEquals(1, run.report("Synolakis " + height, run.runup() / depth) / measured, 0.08);
  }

  @Test
  void dingemansHarmonics() {
    double[][] measured = {
      {21.4, 19.3, 25.0, 18.5, 12.1, 12.1},
      {1.1, 0.7, 3.6, 12.9, 19.2, 14.9},
      {0.3, 0.3, 0.7, 11.6, 8.4, 10.7}
    };
    TankRun run =
        new TankRun(
            "model=sgn&alpha=1.159&bottom=polyline(11.01,-0.8,23.04,-0.2,27.04,-0.2,33.07,-0.8)"
                + "&paddle=0.02sin(2pi t/2.857)&right=open&x=0:45&t=0:60",
            3.04,
            9.44,
            20.04,
            26.04,
            30.44,
            37.04);
    double worst = 0;
    for (int harmonic = 1; harmonic <= 3; harmonic++) {
      for (int gauge = 0; gauge < 6; gauge++) {
        double millimetres = 1000 * run.amplitude(gauge, harmonic * 2 * Math.PI / 2.857, 3 * 2.857);
        worst = Math.max(worst, Math.abs(millimetres - measured[harmonic - 1][gauge]));
      }
    }
    assertEquals(0, run.report("Dingemans", worst), 3);
  }

  @ParameterizedTest
  @CsvSource({"1.104,0.268", "1.170,0.462", "1.208,0.584"})
  void favresFirstCrest(double froude, double measured) {
    assertEquals(1, favre(froude) / measured, 0.06);
  }

  @Test
  void favresStrongestBoreBreaksButTheModelsDoesNot() {
    assertTrue(favre(1.277) > 1.15 * 0.60, "docs/numerics/verification.md lists this as a miss");
  }

  private static double favre(double froude) {
    String step = "b(1-tanh(x/2))/2";
    String link =
        "model=sgn&gravity=1&p.F=%s&p.b=(sqrt(1+8F^2)-3)/2&eta0=%s&vel0=F %<s/(1+%<s)&left=open&x=-40:340&t=0:300/F";
    TankRun run = new TankRun(link.formatted(froude, step));
    return run.report("Favre " + froude, Interval.spanning(run.surface()).to());
  }

  @Test
  void hammackAndSegursTroughs() {
    double[] measured = {-5.8, -5.8, -5.0, -4.5, -4.2};
    TankRun run =
        new TankRun(
            "model=sgn&alpha=1.159&bottom=-0.1&eta0=-0.01(x<0)&x=-0.61:25&t=0:24&right=open",
            0,
            5,
            10,
            15,
            20);
    for (int gauge = 0; gauge < measured.length; gauge++) {
      double lowest =
          run.report("Hammack " + gauge, 1000 * Interval.spanning(run.gauges[gauge]).from());
      assertEquals(1, lowest / measured[gauge], 0.07, "gauge " + gauge);
    }
  }
}

package solitonlab.scenario.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Profile;
import solitonlab.scenario.link.Link;

class NoiseTest {
  private static Profile start(String link) {
    return Link.setup("x=1:4&" + link).problem().fields().get(0).initial();
  }

  /** On 40 even places each way, the mean of a product of these modes is exact. */
  private static double meanProduct(Profile a, Profile b) {
    double sum = 0;
    for (int i = 0; i < 40; i++) {
      for (int j = 0; j < 40; j++) {
        sum += a.at(3 * i / 40.0, 5 * j / 40.0, 0) * b.at(3 * i / 40.0, 5 * j / 40.0, 0);
      }
    }
    return sum / 1600;
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise(x)", "noise(x,7)", "noise(y)&y=0:5", "noise(x,y,3)&y=0:5"})
  void isPeriodicWithMeanZeroAndSizeOne(String formula) {
    Profile noise = start("u0=" + formula);
    assertEquals(noise.at(1.3, 0.2, 0), noise.at(4.3, 0.2, 0), 1e-12);
    assertEquals(noise.at(1.3, 0.2, 0), noise.at(1.3, 5.2, 0), 1e-12);
    assertEquals(0, meanProduct(noise, (x, y, t) -> 1), 1e-12);
    assertEquals(1, meanProduct(noise, noise), 1e-12);
  }

  @Test
  void anotherSeedIsAnotherShape() {
    assertTrue(Math.abs(meanProduct(start("u0=noise(x)"), start("u0=noise(x,2)"))) < 0.5);
  }

  @Test
  void aParameterOfThatNameWins() {
    assertEquals(6, start("u0=noise(x)&p.noise=3").at(2, 0, 0));
  }
}

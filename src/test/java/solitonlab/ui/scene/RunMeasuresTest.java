package solitonlab.ui.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;

class RunMeasuresTest {
  /** The wave is t sin x. */
  @Test
  void theColoursHoldAWaveThatASourceRaisesFromRest() {
    String link = "u0=0&flux=0&eps=0&x=0:2pi&source=sin(x)&cells=8&dt=0.5&t=2";
    Interval range = new Recording(link).whole().scene(0).measures().range(0);
    assertEquals(-2, range.from(), 1e-9);
    assertEquals(2, range.to(), 1e-9);
  }
}

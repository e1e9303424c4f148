package solitonlab.analysis.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.solver.Runs;

/** Crests and spectra of formulas whose own are known. */
class MeasurementsTest {
  @Test
  void crestsLieBetweenTheNodesAndAcrossTheSeam() {
    List<Crest> crests =
        Crests.of(
            Runs.start("u0=soliton(2,9.97)+soliton(4,-1.234)+0.001sin(pi x)^2(|x-4|<1)").frame(),
            0);
    assertEquals(2, crests.size());
    assertEquals(-1.234, crests.get(0).x(), 2e-3);
    assertEquals(4, crests.get(0).height(), 1e-3);
    assertEquals(9.97, crests.get(1).x(), 2e-3);
  }

  @Test
  void stillWaterHasNoCrest() {
    assertEquals(List.of(), Crests.of(Runs.solve("u0=1&t=0:0.1"), 0));
  }

  @Test
  void aRoundCrestHasBothCoordinatesAndARidgeCountsOnce() {
    Crest crest =
        Crests.of(Runs.start("y=-10:10&u0=3exp(-(x-1.1)^2-(y+2.3)^2/2)").frame(), 0).get(0);
    assertArrayEquals(
        new double[] {1.1, -2.3, 3}, new double[] {crest.x(), crest.y(), crest.height()}, 1e-2);
    assertEquals(1, Crests.of(Runs.start("y=-10:10").frame(), 0).size());
  }

  @Test
  void theSpectrumHoldsEachModesAmplitude() {
    Spectrum spectrum = Spectrum.of(Runs.start("u0=0.5+2cos(x)-0.25sin(3x)&x=0:2pi").frame(), 0);
    assertArrayEquals(
        new double[] {0.5, 2, 0, 0.25, 0}, Arrays.copyOf(spectrum.amplitudes(), 5), 1e-4);
    assertEquals(3, spectrum.wavenumbers()[3], 1e-12);
  }
}

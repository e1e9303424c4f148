package solitonlab.worker.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WasmMainTest {
  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        0.5,
        1,
        2.5,
        0x1p31,
        0x1p52,
        0x1p63,
        1e300,
        Double.POSITIVE_INFINITY,
        Double.NaN
      })
  void floorIsTheLibrarysToTheBit(double size) {
    for (double near : new double[] {Math.nextDown(size), size, Math.nextUp(size)}) {
      assertEquals(Math.floor(near), WasmMain.floor(near));
      assertEquals(Math.floor(-near), WasmMain.floor(-near));
    }
  }
}

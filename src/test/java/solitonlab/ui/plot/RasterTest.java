package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RasterTest {
  @Test
  void tellsEachChangedRowOnce() {
    Raster raster = new Raster(3, 10);
    raster.takeChange();
    raster.set(2, 6, 0xff102030);
    raster.set(0, 4, 0xff102030);
    assertEquals(new Raster.Band(4, 7), raster.takeChange());

    Raster.Band none = raster.takeChange();
    assertTrue(none.top() >= none.bottom());

    raster.clear();
    assertEquals(new Raster.Band(0, 10), raster.takeChange());
  }
}

package solitonlab.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void agreesWithASortWhateverTheTies() {
    Random random = new Random(5);
    for (int trial = 0; trial < 2000; trial++) {
      double[] values =
          random.ints(1 + random.nextInt(40), 0, 1 + trial % 30).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      double share = random.nextDouble();
      assertEquals(sorted[(int) (share * values.length)], Quantiles.at(share, values));
      assertEquals(sorted[values.length / 2], Quantiles.median(values));
    }
  }
}

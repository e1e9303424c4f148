package solitonlab.kdv.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.numerics.ComplexMatrix;
import solitonlab.numerics.Interval;

class BlockOperatorTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void equalsEjmlsProductInEveryMode(int size) {
    CellTransform transform =
        new CellTransform(
            new Grid(Axis.elements(Side.periodic(new Interval(0, 1)), 4, size), null));
    double[] input = new Random(size).doubles(transform.length()).toArray();
    double[] output = new double[input.length];
    BlockOperator.of(transform, mode -> block(mode, size)).apply(input, output);
    for (int mode = 0; mode < transform.modes(); mode++) {
      ComplexMatrix vector = new ComplexMatrix(size, 1);
      System.arraycopy(input, 2 * size * mode, vector.data(), 0, 2 * size);
      assertArrayEquals(
          block(mode, size).times(vector).data(),
          Arrays.copyOfRange(output, 2 * size * mode, 2 * size * (mode + 1)),
          1e-14);
    }
  }

  private static ComplexMatrix block(int mode, int size) {
    ComplexMatrix block = new ComplexMatrix(size, size);
    Random random = new Random(mode);
    Arrays.setAll(block.data(), entry -> random.nextDouble(-1, 1));
    return block;
  }
}

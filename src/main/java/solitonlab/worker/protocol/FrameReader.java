package solitonlab.worker.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;

/** Reads the frames of one run. Frames on the same mesh share one grid. */
public final class FrameReader {
  private double[] description = {};
  private @Nullable Grid grid;

  public Frame read(PacketReader packet) {
    double time = packet.number();
    int steps = packet.integer();
    Grid mesh = grid(packet.numbers());
    double[][] fields = new double[packet.integer()][];
    for (int field = 0; field < fields.length; field++) {
      fields[field] = packet.numbers();
    }
    return new Frame(time, steps, mesh, fields);
  }

  private Grid grid(double[] numbers) {
    if (grid == null || !Arrays.equals(numbers, description)) {
      PacketReader reader = new PacketReader(numbers);
      grid = new Grid(axis(reader), reader.flag() ? axis(reader) : null);
      description = numbers;
    }
    return grid;
  }

  private static Axis axis(PacketReader reader) {
    Interval period = new Interval(reader.number(), reader.number());
    boolean fourier = reader.flag();
    int count = reader.integer();
    int degree = reader.integer();
    return fourier ? Axis.fourier(period, count) : Axis.elements(period, count, degree);
  }
}

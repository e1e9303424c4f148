package solitonlab.worker.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.State;

/** Reads the frames of one run. Frames share the grid and the fields that stay the same. */
public final class FrameReader {
  /** The latest grid, and the numbers that it was read from. */
  private double[] description = {};

  private @Nullable Grid grid;
  private double[][] previous = {};

  public Frame read(PacketReader packet) {
    double time = packet.number();
    int steps = packet.integer();
    Grid mesh = grid(packet.numbers());
    double[][] fields = packet.rows();
    for (int field = 0; field < Math.min(fields.length, previous.length); field++) {
      fields[field] = fields[field].length == 0 ? previous[field] : fields[field];
    }
    previous = fields;
    return new Frame(time, steps, mesh, fields, packet.numbers());
  }

  @Nullable State readState(PacketReader packet) {
    if (!packet.flag()) {
      return null;
    }
    Frame rows = read(packet);
    return new State(rows.time(), rows.steps(), rows.grid(), rows.fields());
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
    Ends ends = new Ends(reader.constant(Ends.End.values()), reader.constant(Ends.End.values()));
    int degree = reader.integer();
    if (!reader.flag()) {
      return Axis.graded(ends, reader.numbers(), degree);
    }
    Side side = new Side(reader.number(), reader.number(), ends);
    int cells = reader.integer();
    boolean fourier = reader.flag();
    if (reader.flag()) {
      return Axis.centred(side, cells);
    }
    return fourier ? Axis.fourier(side, cells) : Axis.elements(side, cells, degree);
  }
}

package solitonlab.scenario.edit;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Model;
import solitonlab.model.Water;
import solitonlab.model.read.DataFunctions;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.data.DataLayers;
import solitonlab.scenario.data.Packing;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Starts a scenario from a drawing, a table or a frame, or gives it a record, in the form that
 * {@link DataLayers} reads.
 */
public final class DataProfile {
  /** What the data may take of a link, leaving room for the other keys. */
  private static final int BUDGET = 56_000;

  /** The most that a time and its height take, at 32 bits each. */
  private static final int RECORDED_LETTERS = 15;

  private static final int FEWEST_RECORDED = 200;

  private static final int DRAWN_SAMPLES = 256;
  private static final int DRAWN_BITS = 22;

  /** The standard deviation of the bell that smooths a drawing, as a fraction of the side. */
  private static final double DRAWN_BLUR = 3.0 / DRAWN_SAMPLES;

  /** How far under dry land the surface is kept, as a share of the heights in the tank. */
  private static final double DIP = 2e-3;

  private DataProfile() {}

  /**
   * A freehand profile, given at the places that {@link Side#cover} the side: smoothed and kept
   * short.
   */
  public static Scenario drawn(Scenario scenario, double[] samples, Side side) {
    double blur = Math.max(DRAWN_BLUR, 1.0 / samples.length);
    double[] smooth = new double[DRAWN_SAMPLES];
    Side unit = new Side(0, 1, side.ends());
    double[] from = unit.cover(samples.length);
    double[] to = unit.cover(smooth.length);
    for (int i = 0; i < smooth.length; i++) {
      double total = 0;
      for (int j = 0; j < samples.length; j++) {
        double distance = unit.shortest(to[i] - from[j]);
        if (Math.abs(distance) < 6 * blur) {
          double weight = Math.exp(-distance * distance / (2 * blur * blur));
          smooth[i] += weight * samples[j];
          total += weight;
        }
      }
      smooth[i] /= total;
    }
    return using(scenario, evenHead(side) + Packing.pack(smooth, DRAWN_BITS), "data(x)");
  }

  /**
   * A profile through these points, whose places rise. Between joined ends they span less than the
   * side.
   */
  public static Scenario imported(Scenario scenario, double[] x, double[] u, Side side) {
    return using(scenario, pointsHead(side) + points(x, u, room(scenario)), "data(x)");
  }

  public static Scenario imported(
      Scenario scenario, double[] x, double[] u, double[] v, Side side) {
    int half = room(scenario) / 2;
    String data =
        pointsHead(side) + points(x, u, half) + ";" + pointsHead(side) + points(x, v, half);
    return using(scenario.with(secondKey(scenario), "datav(x)"), data, "data(x)");
  }

  /** How many points a record may have, beside the start's data. */
  public static int recordRoom(Scenario scenario) {
    int letters = Math.min(BUDGET / 2, BUDGET - shapesInUse(scenario).length());
    return Math.max(FEWEST_RECORDED, letters / RECORDED_LETTERS);
  }

  /** The scenario with this record for data(t) to read, in place of any other. The times rise. */
  public static Scenario withRecord(Scenario scenario, double[] times, double[] heights) {
    String record =
        DataLayers.RECORD
            + Numbers.range(times[0], times[times.length - 1])
            + ":"
            + points(times, heights, RECORDED_LETTERS * recordRoom(scenario));
    return scenario.with("data", joined(shapesInUse(scenario), record));
  }

  /**
   * The scenario that starts from this frame of its own run. Data on a plane are periodic, so any
   * other plane is refused.
   */
  public static Scenario ofFrame(Scenario scenario, Frame frame) {
    Grid grid = frame.grid();
    if (grid.y() != null && !grid.x().side().isPeriodic()) {
      throw new InputException("data", Message.of("data.boundedPlane"));
    }
    Model model = Setup.of(scenario).problem().model();
    List<String> layers = new ArrayList<>();
    int count = Math.min(DataFunctions.NAMES.size(), scenario.fields().size());
    for (int field = 0; field < count; field++) {
      layers.add(resampled(model, frame, field, room(scenario) / count));
    }
    return using(
        layers.size() > 1 ? scenario.with(secondKey(scenario), "datav(x)") : scenario,
        String.join(";", layers),
        grid.y() == null ? "data(x)" : "data(x,y)");
  }

  private static Scenario using(Scenario scenario, String data, String formula) {
    boolean keepsSecond =
        !data.contains(";") && scenario.get(secondKey(scenario)).contains("datav");
    String old = shapes(scenario);
    String second = keepsSecond && old.contains(";") ? old.substring(old.indexOf(';')) : "";
    return Edits.initial(scenario, formula)
        .with("data", joined(data + second, recordInUse(scenario)));
  }

  /** What the start's data may take of a link. */
  private static int room(Scenario scenario) {
    return Math.max(BUDGET / 8, BUDGET - recordInUse(scenario).length());
  }

  /** The layers before the record. */
  private static String shapes(Scenario scenario) {
    String data = scenario.get("data");
    int record = data.indexOf(DataLayers.RECORD);
    return record < 0 ? data : data.substring(0, Math.max(0, record - 1));
  }

  private static String shapesInUse(Scenario scenario) {
    return callsData(scenario, false) ? shapes(scenario) : "";
  }

  private static String recordInUse(Scenario scenario) {
    String data = scenario.get("data");
    int record = data.indexOf(DataLayers.RECORD);
    return record >= 0 && callsData(scenario, true) ? data.substring(record) : "";
  }

  /**
   * Whether a formula calls data(…): one of time at an end, such as the paddle, or else one of
   * place.
   */
  private static boolean callsData(Scenario scenario, boolean atAnEnd) {
    for (Setting setting : scenario.settings()) {
      if (setting.kind() == Setting.Kind.FORMULA
          && setting.needsAnEnd() == atAnEnd
          && scenario.get(setting).contains("data")) {
        return true;
      }
    }
    return false;
  }

  private static String joined(String shapes, String record) {
    return shapes + (shapes.isEmpty() || record.isEmpty() ? "" : ";") + record;
  }

  /** Exact if that fits; else rounded; else rounded and thinned. */
  private static String points(double[] x, double[] u, int budget) {
    for (int stride = 1 + x.length / (budget / 2); ; stride++) {
      double[] places = every(stride, x);
      double[] values = every(stride, u);
      for (int bits : new int[] {Packing.EXACT, 44, 38, 32}) {
        if (bits == Packing.EXACT && 2 * Packing.EXACT_LETTERS * places.length > budget) {
          continue;
        }
        String layer = Packing.pack(places, bits) + ":" + Packing.pack(values, bits);
        if (layer.length() <= budget) {
          return layer;
        }
      }
      stride += stride / 4;
    }
  }

  private static double[] every(int stride, double[] values) {
    double[] kept = new double[(values.length + stride - 1) / stride];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = values[i * stride];
    }
    return kept;
  }

  /** Twice as fine as the nodes if that fits, and as many bits as fit. */
  private static String resampled(Model model, Frame frame, int field, int budget) {
    Grid grid = frame.grid();
    Axis y = grid.y();
    double wanted = 2.0 * grid.x().size() * (y == null ? 1 : 2.0 * y.size());
    double room = Math.min(1, budget / 1.5 / wanted);
    for (double scale = 2 * (y == null ? room : Math.sqrt(room)); ; scale *= 0.8) {
      int columns = (int) Math.ceil(scale * grid.x().size());
      int rows = y == null ? 1 : (int) Math.ceil(scale * y.size());
      double[] values = sampled(model, frame, field, columns, rows);
      String head =
          y == null
              ? evenHead(grid.x().side())
              : "plane:" + ends(grid.x().side()) + ends(y.side()) + columns + ":";
      for (int bits = 32; bits >= 20; bits -= 4) {
        String layer = head + Packing.pack(values, bits);
        if (layer.length() <= budget) {
          return layer;
        }
      }
    }
  }

  private static double[] sampled(Model model, Frame frame, int field, int columns, int rows) {
    Side side = frame.grid().x().side();
    Water water = Water.in(model);
    if (water != null && field == 0) {
      // The start counts from the still water.
      double[] places = side.cover(columns);
      Water.Section section = water.section(frame, places);
      for (int i = 0; i < columns; i++) {
        section.surface()[i] -= water.levelAt(places[i]);
        section.bed()[i] -= water.levelAt(places[i]);
      }
      return underLand(section);
    }
    return water == null && side.isPeriodic()
        ? frame.grid().sample(frame.fields()[field], columns, rows)
        : model.readout().curve(frame, field, 0).values(side.cover(columns));
  }

  /**
   * The surface, carried on a little below dry land. If it followed the bed there, any error of
   * interpolation would put water on the land.
   */
  private static double[] underLand(Water.Section section) {
    double[] surface = section.surface().clone();
    double[] bed = section.bed();
    double dip = DIP * Interval.spanning(bed).union(Interval.spanning(surface)).length();
    for (int direction = -1; direction <= 1; direction += 2) {
      double level = Double.POSITIVE_INFINITY;
      for (int i = direction > 0 ? 0 : bed.length - 1; i >= 0 && i < bed.length; i += direction) {
        boolean wet = section.surface()[i] > bed[i];
        level = wet ? surface[i] : Math.min(level, bed[i] - dip);
        surface[i] = Math.min(surface[i], level);
      }
    }
    return surface;
  }

  private static String ends(Side side) {
    return Numbers.range(side.from(), side.to()) + ":";
  }

  private static String pointsHead(Side side) {
    return (side.isPeriodic() ? "once:" : "path:") + ends(side);
  }

  private static String evenHead(Side side) {
    return (side.isPeriodic() ? "even:" : "span:") + ends(side);
  }

  /** The key that the second field starts from, or empty. */
  private static String secondKey(Scenario scenario) {
    return scenario.fields().size() > 1 ? scenario.fields().get(1).key() : "";
  }
}

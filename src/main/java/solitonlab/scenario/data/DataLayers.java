package solitonlab.scenario.data;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.read.DataLayer;
import solitonlab.numerics.Interval;
import solitonlab.text.Strings;

/**
 * Reads the data key: a profile held as numbers, which formulas call as data(x). It has one layer,
 * or two parted by a semicolon, of which the second is datav(x). With columns as in {@link
 * Packing}, a layer is one of
 *
 * <pre>
 * even:from:to:values
 * points:from:to:places:values
 * once:from:to:places:values
 * plane:from:to:yfrom:yto:columns:values
 * span:from:to:values
 * path:from:to:places:values
 * record:from:to:times:values
 * </pre>
 *
 * <p>"even" has evenly spaced values, "points" has values at given places, and "plane" is an even
 * grid. All three are periodic. "once" is one period of "points", and level beyond it. "span" and
 * "path" are "even" and "points" between ends that are not joined: a span has a value at each end,
 * and both are level beyond their points.
 *
 * <p>A record is a path over time. It comes after the other layers, and only data(t) reads it.
 */
public final class DataLayers {
  public static final String RECORD = "record:";

  private DataLayers() {}

  public static List<DataLayer> decode(String data) {
    List<DataLayer> layers = new ArrayList<>();
    for (String layer : Strings.split(data.trim(), ';')) {
      layers.add(layer(Strings.split(layer, ':')));
    }
    return layers;
  }

  private static DataLayer layer(List<String> parts) {
    int count = parts.size();
    String form = parts.get(0) + count;
    if (!List.of("even5", "points7", "once7", "plane8", "span5", "path7", "record7")
        .contains(form)) {
      throw Packing.damaged();
    }
    boolean joined = !List.of("span5", "path7", "record7").contains(form);
    Side side = Side.of(range(parts, 1), joined ? Ends.JOINED : Ends.WALLS);
    double[] values = Packing.unpack(parts.get(count - 2), parts.get(count - 1));
    if (count == 7) {
      double[] places = Packing.unpack(parts.get(3), parts.get(4));
      for (int i = 0; i < places.length; i++) {
        double next =
            i + 1 < places.length
                ? places[i + 1]
                : joined ? places[0] + side.length() : Double.POSITIVE_INFINITY;
        if (next <= places[i] || places.length != values.length) {
          throw Packing.damaged();
        }
      }
      Profile samples = new UnevenSamples(places, values, side);
      Side period = Side.of(side.range(), Ends.WALLS);
      return new DataLayer(
          form.equals("once7") ? (x, y, t) -> samples.at(period.inside(x), y, t) : samples,
          Interval.spanning(places),
          form.equals("record7"));
    }
    boolean plane = parts.get(0).equals("plane");
    int columns = plane ? Packing.whole(parts.get(5)) : values.length;
    if (columns < 1 || values.length % columns != 0) {
      throw Packing.damaged();
    }
    Domain domain = new Domain(side, plane ? Side.periodic(range(parts, 3)) : null);
    return new DataLayer(
        new EvenSamples(domain, columns, values), Interval.spanning(side.cover(columns)), false);
  }

  private static Interval range(List<String> parts, int index) {
    Interval range =
        new Interval(Packing.number(parts.get(index)), Packing.number(parts.get(index + 1)));
    if (range.length() <= 0 || !Double.isFinite(range.length())) {
      throw Packing.damaged();
    }
    return range;
  }
}

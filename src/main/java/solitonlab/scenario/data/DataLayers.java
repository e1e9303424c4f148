package solitonlab.scenario.data;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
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
 * plane:from:to:yfrom:yto:columns:values
 * </pre>
 */
public final class DataLayers {
  private DataLayers() {}

  public static List<Profile> decode(String data) {
    List<Profile> layers = new ArrayList<>();
    for (String layer : Strings.split(data.trim(), ';')) {
      layers.add(layer(Strings.split(layer, ':')));
    }
    return layers;
  }

  private static Profile layer(List<String> parts) {
    int count = parts.size();
    String form = parts.get(0) + count;
    if (!List.of("even5", "points7", "plane8").contains(form)) {
      throw Packing.damaged();
    }
    Interval period = period(parts, 1);
    double[] values = Packing.unpack(parts.get(count - 2), parts.get(count - 1));
    if (parts.get(0).equals("points")) {
      double[] places = Packing.unpack(parts.get(3), parts.get(4));
      for (int i = 0; i < places.length; i++) {
        double next = i + 1 < places.length ? places[i + 1] : places[0] + period.length();
        if (next <= places[i] || places.length != values.length) {
          throw Packing.damaged();
        }
      }
      return new UnevenSamples(places, values, period.length());
    }
    boolean plane = parts.get(0).equals("plane");
    int columns = plane ? Packing.whole(parts.get(5)) : values.length;
    if (columns < 1 || values.length % columns != 0) {
      throw Packing.damaged();
    }
    return new EvenSamples(new Domain(period, plane ? period(parts, 3) : null), columns, values);
  }

  private static Interval period(List<String> parts, int index) {
    Interval period =
        new Interval(Packing.number(parts.get(index)), Packing.number(parts.get(index + 1)));
    if (period.length() <= 0 || !Double.isFinite(period.length())) {
      throw Packing.damaged();
    }
    return period;
  }
}

package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Side;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * Heights at increasing places. As the value of the link key "points", measurements to draw over
 * the wave: x:u pairs between semicolons, such as "0:1.2;0.5:2".
 */
public record Points(double[] x, double[] u) {
  public static final String KEY = "points";

  /** More could not be told apart on a plot, and would crowd the link. */
  public static final int MOST_SHOWN = 400;

  /** Heights at the even places that cover the side. */
  public static Points evenly(double[] u, Side side) {
    return new Points(side.cover(u.length), u);
  }

  public static Points parse(String text) {
    List<String> pairs = text.isEmpty() ? List.of() : Strings.split(text, ';');
    double[] x = new double[pairs.size()];
    double[] u = new double[pairs.size()];
    for (int i = 0; i < x.length; i++) {
      String pair = pairs.get(i);
      int colon = pair.indexOf(':');
      x[i] = colon < 0 ? Double.NaN : Numeral.value(pair.substring(0, colon).trim(), '.');
      u[i] = Numeral.value(pair.substring(colon + 1).trim(), '.');
      if (!Double.isFinite(x[i] + u[i])) {
        throw new InputException(KEY, Message.of("import.error.points", Strings.excerpt(pair)));
      }
    }
    return new Points(x, u);
  }

  public String text() {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      pairs.add(Numbers.shortest(x[i]) + ":" + Numbers.shortest(u[i]));
    }
    return String.join(";", pairs);
  }

  public int size() {
    return x.length;
  }

  /** At most so many of the points, picked at even steps of their count, with both ends. */
  public Points thinned(int most) {
    if (size() <= most) {
      return this;
    }
    Points kept = new Points(new double[most], new double[most]);
    for (int i = 0; i < most; i++) {
      int picked = (int) (0.5 + i * (size() - 1.0) / (most - 1));
      kept.x[i] = x[picked];
      kept.u[i] = u[picked];
    }
    return kept;
  }
}

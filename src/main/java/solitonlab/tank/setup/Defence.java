package solitonlab.tank.setup;

import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.text.EnumWords;

/**
 * A ready-made defence of a coast, in metres. A formula calls it by its word and its place, as in
 * dike(60), and gets a trapezium that is added to the bed or, for a marsh, to Manning's n.
 */
public enum Defence {
  SEAWALL(1.7, 0.4, 0.6, 90, 0.96),
  DIKE(1.7, 1, 7, 60, 0.94),
  REEF(1.8, 4, 8, 40, 0.385),
  MARSH(0.06, 8, 10, 20, 0.82),
  SAND(0.35, 4, 14, 30, 0.87);

  private final double height;

  /** Half the widths. */
  private final double top;

  private final double foot;
  private final int price;
  private final double usualShare;

  Defence(double height, double top, double foot, int price, double usualShare) {
    this.height = height;
    this.top = top;
    this.foot = foot;
    this.price = price;
    this.usualShare = usualShare;
  }

  public String word() {
    return EnumWords.of(this);
  }

  /** The link key of the formula that it is a term of. */
  public String key() {
    return this == MARSH ? "friction" : "bottom";
  }

  /** In the coins of the game. */
  public int price() {
    return price;
  }

  /** Where it is usually built, as a share of the way from the open sea to what it protects. */
  public double usualShare() {
    return usualShare;
  }

  public boolean isBarrier() {
    return this == SEAWALL || this == DIKE;
  }

  /** How far it reaches to either side. */
  public double reach() {
    return foot;
  }

  /** What it adds at this distance from its middle. */
  public double at(double distance) {
    return height * Math.max(0, Math.min(1, (foot - Math.abs(distance)) / (foot - top)));
  }

  public Definition definition() {
    return new Definition(
        1,
        1,
        place ->
            new Expression.Supplied(
                values -> at(values[0] - values[1]),
                List.of(new Expression.Variable("x"), place.get(0))));
  }
}

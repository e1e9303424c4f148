package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;

/** Picks the points of a long table that keep its shape best. */
public final class Thinning {
  /** An error below this share of the depth, or of a record's range, is not worth a point. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * This share of a bed's range is added to each depth, so that the shore allows some error too.
   */
  private static final double SHALLOWS = 1e-3;

  private Thinning() {}

  /**
   * Keeps the shores, and weighs an error against the depth where it is: a metre matters on a reef,
   * and not in the deep.
   */
  public static Points ofBed(Points bed, int most) {
    double[] z = bed.u();
    List<Integer> seeds = new ArrayList<>();
    for (int i = 1; i < z.length; i++) {
      if ((z[i - 1] < 0) != (z[i] < 0)) {
        seeds.addAll(List.of(i - 1, i));
      }
    }
    // A marsh may have any number of shores. The outer ones stay.
    if (seeds.size() > most / 2) {
      seeds.subList(most / 4, seeds.size() - most / 4).clear();
    }
    seeds.addAll(extremes(z, 0, z.length));
    double shallows = SHALLOWS * Interval.spanning(z).length();
    return picked(
        bed,
        Polyline.simplified(
            bed.x(),
            z,
            most,
            bed.size() > most ? seeds : List.of(),
            i -> NEGLIGIBLE * (Math.abs(z[i]) + shallows)));
  }

  /**
   * Half of the points go to the crest and trough of each stretch, and the rest to their shapes.
   */
  public static Points ofRecord(Points record, int most) {
    if (record.size() <= most) {
      return record;
    }
    List<Integer> seeds = new ArrayList<>();
    int stretch = 1 + record.size() / (most / 4);
    for (int from = 0; from < record.size(); from += stretch) {
      seeds.addAll(extremes(record.u(), from, Math.min(record.size(), from + stretch)));
    }
    double tolerance = NEGLIGIBLE * Interval.spanning(record.u()).length();
    return picked(record, Polyline.simplified(record.x(), record.u(), most, seeds, i -> tolerance));
  }

  private static List<Integer> extremes(double[] values, int from, int to) {
    int lowest = from;
    int highest = from;
    for (int i = from; i < to; i++) {
      lowest = values[i] < values[lowest] ? i : lowest;
      highest = values[i] > values[highest] ? i : highest;
    }
    return List.of(lowest, highest);
  }

  private static Points picked(Points all, List<Integer> indices) {
    Points kept = new Points(new double[indices.size()], new double[indices.size()]);
    for (int i = 0; i < kept.size(); i++) {
      kept.x()[i] = all.x()[indices.get(i)];
      kept.u()[i] = all.u()[indices.get(i)];
    }
    return kept;
  }
}

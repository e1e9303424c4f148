package solitonlab.numerics;

/** Medians and their like by Hoare's selection, which in the page is far quicker than a sort. */
public final class Quantiles {
  private Quantiles() {}

  /** Of an even count, the upper of the two middle values. */
  public static double median(double[] values) {
    return at(0.5, values);
  }

  /** The value that has this share of them below it, for a share from 0 to under 1. */
  public static double at(double share, double[] unsorted) {
    double[] values = unsorted.clone();
    int rank = (int) (share * values.length);
    int from = 0;
    int to = values.length - 1;
    while (from < to) {
      double pivot = values[rank];
      int low = from;
      int high = to;
      while (low <= high) {
        while (values[low] < pivot) {
          low++;
        }
        while (values[high] > pivot) {
          high--;
        }
        if (low <= high) {
          double kept = values[low];
          values[low++] = values[high];
          values[high--] = kept;
        }
      }
      from = high < rank ? low : from;
      to = rank < low ? high : to;
    }
    return values[rank];
  }
}

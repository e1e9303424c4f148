package solitonlab.numerics;

/** Arithmetic on whole arrays. */
public final class Vectors {
  private Vectors() {}

  /** result = a x + b y; the result may be either term. */
  public static void combine(double[] result, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a * x[i] + b * y[i];
    }
  }

  /**
   * result = base + scale Σ weights[k] terms[k], three terms a sweep; the result may be the base.
   */
  public static void accumulate(
      double[] result, double[] base, double scale, double[] weights, double[][] terms) {
    double[] sum = base;
    int k = 0;
    for (; k + 3 <= weights.length; k += 3) {
      double a = scale * weights[k];
      double b = scale * weights[k + 1];
      double c = scale * weights[k + 2];
      double[] x = terms[k];
      double[] y = terms[k + 1];
      double[] z = terms[k + 2];
      for (int i = 0; i < result.length; i++) {
        result[i] = sum[i] + (a * x[i] + b * y[i] + c * z[i]);
      }
      sum = result;
    }
    if (k + 1 == weights.length) {
      double a = scale * weights[k];
      double[] x = terms[k];
      for (int i = 0; i < result.length; i++) {
        result[i] = sum[i] + a * x[i];
      }
    } else if (k < weights.length) {
      double a = scale * weights[k];
      double b = scale * weights[k + 1];
      double[] x = terms[k];
      double[] y = terms[k + 1];
      for (int i = 0; i < result.length; i++) {
        result[i] = sum[i] + (a * x[i] + b * y[i]);
      }
    } else if (k == 0) {
      System.arraycopy(base, 0, result, 0, result.length);
    }
  }

  public static double[][] copyOf(double[][] arrays) {
    double[][] copy = new double[arrays.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = arrays[i].clone();
    }
    return copy;
  }

  public static void copy(double[][] from, double[][] to) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, from[i].length);
    }
  }

  /** max |x - y|. */
  public static double distance(double[] x, double[] y) {
    double largest = 0;
    for (int i = 0; i < x.length; i++) {
      largest = Math.max(largest, Math.abs(x[i] - y[i]));
    }
    return largest;
  }
}

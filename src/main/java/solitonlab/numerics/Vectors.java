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

  /** result = scale Σ weights[k] terms[k], for one weight or more. */
  public static void sum(double[] result, double scale, double[] weights, double[][] terms) {
    if (weights.length == 1) {
      double a = scale * weights[0];
      double[] x = terms[0];
      for (int i = 0; i < result.length; i++) {
        result[i] = a * x[i];
      }
    } else if (weights.length == 2) {
      combine(result, scale * weights[0], terms[0], scale * weights[1], terms[1]);
    } else {
      double a = scale * weights[0];
      double b = scale * weights[1];
      double c = scale * weights[2];
      double[] x = terms[0];
      double[] y = terms[1];
      double[] z = terms[2];
      for (int i = 0; i < result.length; i++) {
        result[i] = a * x[i] + b * y[i] + c * z[i];
      }
      addFrom(3, result, scale, weights, terms);
    }
  }

  /** result += scale Σ weights[k] terms[k]. */
  public static void accumulate(double[] result, double scale, double[] weights, double[][] terms) {
    addFrom(0, result, scale, weights, terms);
  }

  /** Up to three terms a sweep. */
  private static void addFrom(
      int first, double[] result, double scale, double[] weights, double[][] terms) {
    for (int k = first; k < weights.length; k += 3) {
      double a = scale * weights[k];
      double[] x = terms[k];
      if (k + 1 == weights.length) {
        for (int i = 0; i < result.length; i++) {
          result[i] += a * x[i];
        }
        return;
      }
      double b = scale * weights[k + 1];
      double[] y = terms[k + 1];
      if (k + 2 == weights.length) {
        for (int i = 0; i < result.length; i++) {
          result[i] += a * x[i] + b * y[i];
        }
        return;
      }
      double c = scale * weights[k + 2];
      double[] z = terms[k + 2];
      for (int i = 0; i < result.length; i++) {
        result[i] += a * x[i] + b * y[i] + c * z[i];
      }
    }
  }

  public static double[][] copyOf(double[][] arrays) {
    double[][] copy = new double[arrays.length][arrays[0].length];
    copy(arrays, copy);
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

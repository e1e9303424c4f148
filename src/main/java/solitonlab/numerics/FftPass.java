package solitonlab.numerics;

/**
 * One pass of the Stockham FFT: y[radix · j + k] = w^(jk) Σ_n x[j + n · groups] exp(-2πi kn /
 * radix), with w = exp(-2πi / (radix · groups)). Each term is a run of independent numbers.
 */
final class FftPass {
  private static final double SIN_THIRD = Math.sqrt(3) / 2;
  private static final double SIN_EIGHTH = Math.sqrt(0.5);
  private static final double SIN_FIFTH = Math.sin(2 * Math.PI / 5);
  private static final double COS_FIFTHS_SPREAD = Math.sqrt(5) / 4;
  private static final double SIN_TWO_FIFTHS = Math.sin(4 * Math.PI / 5);

  private final int radix;
  private final int groups;
  private final int run;
  private final double[] twiddles;
  private final double[] roots;

  FftPass(int radix, int groups, int stride) {
    this.radix = radix;
    this.groups = groups;
    run = 2 * stride;
    twiddles = new double[2 * radix * groups];
    for (int j = 0; j < groups; j++) {
      for (int k = 0; k < radix; k++) {
        double angle = -2 * Math.PI * j * k / (radix * groups);
        twiddles[2 * (radix * j + k)] = Math.cos(angle);
        twiddles[2 * (radix * j + k) + 1] = Math.sin(angle);
      }
    }
    roots = new double[2 * radix];
    for (int k = 0; k < radix; k++) {
      roots[2 * k] = Math.cos(2 * Math.PI * k / radix);
      roots[2 * k + 1] = Math.sin(2 * Math.PI * k / radix);
    }
  }

  void run(double[] x, double[] y) {
    switch (radix) {
      case 2 -> radix2(x, y);
      case 3 -> radix3(x, y);
      case 4 -> radix4(x, y);
      case 5 -> radix5(x, y);
      case 8 -> radix8(x, y);
      default -> oddRadix(x, y);
    }
  }

  /** Only ever the last pass, where every twiddle is 1. */
  private void radix2(double[] x, double[] y) {
    for (int i = 0, half = run; i < half; i++) {
      double first = x[i];
      double second = x[i + half];
      y[i] = first + second;
      y[i + half] = first - second;
    }
  }

  /**
   * Likewise the last pass: y_k, y_(k+4) = E_k ± exp(-2πi k / 8) O_k, from the even and odd terms.
   */
  private void radix8(double[] x, double[] y) {
    int run = this.run;
    double root = SIN_EIGHTH;
    for (int i = 0; i < run; i += 2) {
      int j = i + 4 * run;
      double re0 = x[i];
      double im0 = x[i + 1];
      double re4 = x[j];
      double im4 = x[j + 1];
      double re2 = x[i + 2 * run];
      double im2 = x[i + 2 * run + 1];
      double re6 = x[j + 2 * run];
      double im6 = x[j + 2 * run + 1];
      double re1 = x[i + run];
      double im1 = x[i + run + 1];
      double re5 = x[j + run];
      double im5 = x[j + run + 1];
      double re3 = x[i + 3 * run];
      double im3 = x[i + 3 * run + 1];
      double re7 = x[j + 3 * run];
      double im7 = x[j + 3 * run + 1];
      y[i] = ((re0 + re4) + (re2 + re6)) + ((re1 + re5) + (re3 + re7));
      y[j] = ((re0 + re4) + (re2 + re6)) - ((re1 + re5) + (re3 + re7));
      y[i + 1] = ((im0 + im4) + (im2 + im6)) + ((im1 + im5) + (im3 + im7));
      y[j + 1] = ((im0 + im4) + (im2 + im6)) - ((im1 + im5) + (im3 + im7));
      y[i + 2 * run] = ((re0 + re4) - (re2 + re6)) + ((im1 + im5) - (im3 + im7));
      y[j + 2 * run] = ((re0 + re4) - (re2 + re6)) - ((im1 + im5) - (im3 + im7));
      y[i + 2 * run + 1] = ((im0 + im4) - (im2 + im6)) - ((re1 + re5) - (re3 + re7));
      y[j + 2 * run + 1] = ((im0 + im4) - (im2 + im6)) + ((re1 + re5) - (re3 + re7));
      double re = root * (((im1 - im5) - (re3 - re7)) + ((re1 - re5) + (im3 - im7)));
      double im = root * (((im1 - im5) - (re3 - re7)) - ((re1 - re5) + (im3 - im7)));
      y[i + run] = ((re0 - re4) + (im2 - im6)) + re;
      y[j + run] = ((re0 - re4) + (im2 - im6)) - re;
      y[i + run + 1] = ((im0 - im4) - (re2 - re6)) + im;
      y[j + run + 1] = ((im0 - im4) - (re2 - re6)) - im;
      re = root * (((im1 - im5) + (re3 - re7)) - ((re1 - re5) - (im3 - im7)));
      im = root * (((im1 - im5) + (re3 - re7)) + ((re1 - re5) - (im3 - im7)));
      y[i + 3 * run] = ((re0 - re4) - (im2 - im6)) + re;
      y[j + 3 * run] = ((re0 - re4) - (im2 - im6)) - re;
      y[i + 3 * run + 1] = ((im0 - im4) + (re2 - re6)) - im;
      y[j + 3 * run + 1] = ((im0 - im4) + (re2 - re6)) + im;
    }
  }

  private void radix3(double[] x, double[] y) {
    int run = this.run;
    int gap = groups * run;
    double[] w = twiddles;
    double sine = SIN_THIRD;
    for (int j = 0; j < groups; j++) {
      double cos1 = w[6 * j + 2];
      double sin1 = w[6 * j + 3];
      double cos2 = w[6 * j + 4];
      double sin2 = w[6 * j + 5];
      for (int i = j * run, end = i + run, o = 3 * i; i < end; i += 2, o += 2) {
        double re0 = x[i];
        double im0 = x[i + 1];
        double re1 = x[i + gap];
        double im1 = x[i + gap + 1];
        double re2 = x[i + 2 * gap];
        double im2 = x[i + 2 * gap + 1];
        double evenRe = re0 - 0.5 * (re1 + re2);
        double evenIm = im0 - 0.5 * (im1 + im2);
        double oddRe = sine * (im1 - im2);
        double oddIm = sine * (re2 - re1);
        y[o] = re0 + (re1 + re2);
        y[o + 1] = im0 + (im1 + im2);
        y[o + run] = (evenRe + oddRe) * cos1 - (evenIm + oddIm) * sin1;
        y[o + run + 1] = (evenRe + oddRe) * sin1 + (evenIm + oddIm) * cos1;
        y[o + 2 * run] = (evenRe - oddRe) * cos2 - (evenIm - oddIm) * sin2;
        y[o + 2 * run + 1] = (evenRe - oddRe) * sin2 + (evenIm - oddIm) * cos2;
      }
    }
  }

  private void radix4(double[] x, double[] y) {
    int run = this.run;
    int gap = groups * run;
    double[] w = twiddles;
    for (int j = 0; j < groups; j++) {
      double cos1 = w[8 * j + 2];
      double sin1 = w[8 * j + 3];
      double cos2 = w[8 * j + 4];
      double sin2 = w[8 * j + 5];
      double cos3 = w[8 * j + 6];
      double sin3 = w[8 * j + 7];
      for (int i = j * run, end = i + run, o = 4 * i; i < end; i += 2, o += 2) {
        double re0 = x[i];
        double im0 = x[i + 1];
        double re2 = x[i + 2 * gap];
        double im2 = x[i + 2 * gap + 1];
        double re1 = x[i + gap];
        double im1 = x[i + gap + 1];
        double re3 = x[i + 3 * gap];
        double im3 = x[i + 3 * gap + 1];
        y[o] = (re0 + re2) + (re1 + re3);
        y[o + 1] = (im0 + im2) + (im1 + im3);
        double re = (re0 + re2) - (re1 + re3);
        double im = (im0 + im2) - (im1 + im3);
        y[o + 2 * run] = re * cos2 - im * sin2;
        y[o + 2 * run + 1] = re * sin2 + im * cos2;
        re = (re0 - re2) + (im1 - im3);
        im = (im0 - im2) - (re1 - re3);
        y[o + run] = re * cos1 - im * sin1;
        y[o + run + 1] = re * sin1 + im * cos1;
        re = (re0 - re2) - (im1 - im3);
        im = (im0 - im2) + (re1 - re3);
        y[o + 3 * run] = re * cos3 - im * sin3;
        y[o + 3 * run + 1] = re * sin3 + im * cos3;
      }
    }
  }

  /** cos(2π/5) and cos(4π/5) are -1/4 ± √5/4. */
  private void radix5(double[] x, double[] y) {
    int run = this.run;
    int gap = groups * run;
    double[] w = twiddles;
    double spread = COS_FIFTHS_SPREAD;
    double sine = SIN_FIFTH;
    double lesserSine = SIN_TWO_FIFTHS;
    for (int j = 0; j < groups; j++) {
      double cos1 = w[10 * j + 2];
      double sin1 = w[10 * j + 3];
      double cos2 = w[10 * j + 4];
      double sin2 = w[10 * j + 5];
      double cos3 = w[10 * j + 6];
      double sin3 = w[10 * j + 7];
      double cos4 = w[10 * j + 8];
      double sin4 = w[10 * j + 9];
      for (int i = j * run, end = i + run, o = 5 * i; i < end; i += 2, o += 2) {
        double re0 = x[i];
        double im0 = x[i + 1];
        double re1 = x[i + gap];
        double im1 = x[i + gap + 1];
        double re4 = x[i + 4 * gap];
        double im4 = x[i + 4 * gap + 1];
        double re2 = x[i + 2 * gap];
        double im2 = x[i + 2 * gap + 1];
        double re3 = x[i + 3 * gap];
        double im3 = x[i + 3 * gap + 1];
        y[o] = re0 + ((re1 + re4) + (re2 + re3));
        y[o + 1] = im0 + ((im1 + im4) + (im2 + im3));
        double middleRe = re0 - 0.25 * ((re1 + re4) + (re2 + re3));
        double middleIm = im0 - 0.25 * ((im1 + im4) + (im2 + im3));
        double spreadRe = spread * ((re1 + re4) - (re2 + re3));
        double spreadIm = spread * ((im1 + im4) - (im2 + im3));
        double oddRe = sine * (im1 - im4) + lesserSine * (im2 - im3);
        double oddIm = sine * (re1 - re4) + lesserSine * (re2 - re3);
        double re = (middleRe + spreadRe) + oddRe;
        double im = (middleIm + spreadIm) - oddIm;
        y[o + run] = re * cos1 - im * sin1;
        y[o + run + 1] = re * sin1 + im * cos1;
        re = (middleRe + spreadRe) - oddRe;
        im = (middleIm + spreadIm) + oddIm;
        y[o + 4 * run] = re * cos4 - im * sin4;
        y[o + 4 * run + 1] = re * sin4 + im * cos4;
        oddRe = lesserSine * (im1 - im4) - sine * (im2 - im3);
        oddIm = lesserSine * (re1 - re4) - sine * (re2 - re3);
        re = (middleRe - spreadRe) + oddRe;
        im = (middleIm - spreadIm) - oddIm;
        y[o + 2 * run] = re * cos2 - im * sin2;
        y[o + 2 * run + 1] = re * sin2 + im * cos2;
        re = (middleRe - spreadRe) - oddRe;
        im = (middleIm - spreadIm) + oddIm;
        y[o + 3 * run] = re * cos3 - im * sin3;
        y[o + 3 * run + 1] = re * sin3 + im * cos3;
      }
    }
  }

  /** Terms n and radix - n share their cosine, as do results k and radix - k. */
  private void oddRadix(double[] x, double[] y) {
    int gap = groups * run;
    for (int j = 0; j < groups; j++) {
      for (int i = j * run, end = i + run, o = radix * i; i < end; i += 2, o += 2) {
        for (int k = 0; 2 * k < radix; k++) {
          double evenRe = x[i];
          double evenIm = x[i + 1];
          double oddRe = 0;
          double oddIm = 0;
          for (int n = 1, root = k; 2 * n < radix; n++) {
            int near = i + n * gap;
            int far = i + (radix - n) * gap;
            evenRe += roots[2 * root] * (x[near] + x[far]);
            evenIm += roots[2 * root] * (x[near + 1] + x[far + 1]);
            oddRe += roots[2 * root + 1] * (x[near + 1] - x[far + 1]);
            oddIm += roots[2 * root + 1] * (x[near] - x[far]);
            root += root + k < radix ? k : k - radix;
          }
          store(y, o + k * run, evenRe + oddRe, evenIm - oddIm, radix * j + k);
          if (k > 0) {
            store(y, o + (radix - k) * run, evenRe - oddRe, evenIm + oddIm, radix * (j + 1) - k);
          }
        }
      }
    }
  }

  private void store(double[] y, int at, double re, double im, int twiddle) {
    double cos = twiddles[2 * twiddle];
    double sin = twiddles[2 * twiddle + 1];
    y[at] = re * cos - im * sin;
    y[at + 1] = re * sin + im * cos;
  }
}

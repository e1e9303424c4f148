package solitonlab.grid;

import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;
import solitonlab.numerics.Quadrature;

/** The Lagrange element on the Gauss-Lobatto nodes of [0, 1], with exactly integrated matrices. */
public final class Element {
  private static final Map<Integer, Element> BY_DEGREE = new HashMap<>();

  private final int degree;
  private final Quadrature lobatto;
  private final double[][] powers;
  private final DMatrixRMaj mass;
  private final DMatrixRMaj gradient;
  private final DMatrixRMaj stiffness;

  public static synchronized Element of(int degree) {
    return BY_DEGREE.computeIfAbsent(degree, Element::new);
  }

  private Element(int degree) {
    this.degree = degree;
    lobatto = Quadrature.lobatto(degree + 1);
    powers = new double[degree + 1][];
    Quadrature gauss = Quadrature.gauss(degree + 1);
    DMatrixRMaj values = new DMatrixRMaj(degree + 1, degree + 1);
    DMatrixRMaj slopes = new DMatrixRMaj(degree + 1, degree + 1);
    for (int a = 0; a <= degree; a++) {
      powers[a] = expand(lobatto.points(), a, 0.5);
      for (int q = 0; q <= degree; q++) {
        double[] taylor = expand(lobatto.points(), a, gauss.points()[q]);
        values.unsafe_set(q, a, Math.sqrt(gauss.weights()[q]) * taylor[0]);
        slopes.unsafe_set(q, a, Math.sqrt(gauss.weights()[q]) * taylor[1]);
      }
    }
    mass = innerProducts(values, values);
    gradient = innerProducts(values, slopes);
    stiffness = innerProducts(slopes, slopes);
  }

  /** The coefficients of basis function a in powers of s - centre. */
  private static double[] expand(double[] nodes, int a, double centre) {
    double[] product = new double[nodes.length];
    product[0] = 1;
    for (int b = 0; b < nodes.length; b++) {
      for (int n = nodes.length - 1; n >= 0 && b != a; n--) {
        double raised = n == 0 ? 0 : product[n - 1];
        product[n] = (raised + (centre - nodes[b]) * product[n]) / (nodes[a] - nodes[b]);
      }
    }
    return product;
  }

  private static DMatrixRMaj innerProducts(DMatrixRMaj tests, DMatrixRMaj trials) {
    DMatrixRMaj products = new DMatrixRMaj(tests.numCols, trials.numCols);
    MatrixMatrixMult_DDRM.multTransA_small(tests, trials, products);
    return products;
  }

  public int degree() {
    return degree;
  }

  public double node(int a) {
    return lobatto.points()[a];
  }

  /** The lumped mass of a node that is not the last; node 0 has its share of two cells. */
  public double weight(int a) {
    return (a == 0 ? 2 : 1) * lobatto.weights()[a];
  }

  /** The coefficient of (s - ½)^n in basis function a. */
  double power(int a, int n) {
    return powers[a][n];
  }

  /** (φ_b, φ_a). */
  public double mass(int a, int b) {
    return mass.unsafe_get(a, b);
  }

  /** (φ_b', φ_a), less the two end terms, which cancel between cells: exactly skew. */
  public double gradient(int a, int b) {
    return (gradient.unsafe_get(a, b) - gradient.unsafe_get(b, a)) / 2;
  }

  /** (φ_b', φ_a'). */
  public double stiffness(int a, int b) {
    return stiffness.unsafe_get(a, b);
  }
}

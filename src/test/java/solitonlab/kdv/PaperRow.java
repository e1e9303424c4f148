package solitonlab.kdv;

import java.util.List;

/** A row of the paper's error tables. */
public record PaperRow(int solitons, String scheme, int dofs, String link, double published) {
  private static final String ONE = "2sech(x-4t)^2";
  private static final String TWO = "12(3+4cosh(2x-8t)+cosh(4x-64t))/(3cosh(x-28t)+cosh(3x-36t))^2";

  public static List<PaperRow> all() {
    return References.rows("paper-tables").stream().map(PaperRow::parse).toList();
  }

  private static PaperRow parse(String[] row) {
    String link =
        "exact=%s&scheme=%s&degree=%s&x=%s:%s&t=0:%s&cfl=%s&cells=%s&dt=cfl"
            .formatted(
                row[0].equals("1") ? ONE : TWO,
                row[1],
                row[2],
                row[3],
                row[4],
                row[5],
                row[6],
                row[8]);
    return new PaperRow(
        Integer.parseInt(row[0]),
        row[1],
        Integer.parseInt(row[7]),
        link,
        Double.parseDouble(row[9]));
  }

  /** The closed form, written apart from the formula language. */
  public double exact(double x, double t) {
    return solitons == 1 ? 2 / Math.pow(Math.cosh(x - 4 * t), 2) : twoSolitons(x, t);
  }

  public static double twoSolitons(double x, double t) {
    double top = 3 + 4 * Math.cosh(2 * x - 8 * t) + Math.cosh(4 * x - 64 * t);
    return 12 * top / Math.pow(3 * Math.cosh(x - 28 * t) + Math.cosh(3 * x - 36 * t), 2);
  }
}

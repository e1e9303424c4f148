package solitonlab.scenario.exporting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * A table of numbers for spreadsheets and NumPy: one comment line with the link, one header line,
 * then rows whose values read back exactly. It is all ASCII, and holds no text as a user typed it.
 */
public final class Csv {
  /** Starts the first line. */
  public static final String PRODUCT = "# Soliton Lab ";

  /** Joins the pieces of a long link. */
  static final String CONTINUATION = ",#";

  static final String SEMICOLON_CONTINUATION = ";#";

  /** Excel holds 32,767 characters in a cell, and spills the rest into a cell of its own. */
  private static final int LONGEST_PIECE = 30_000;

  private final StringBuilder text = new StringBuilder();

  /** The last row. Writing a number is slow, and t, y or a flat bed repeat from row to row. */
  private final double[] above;

  private final @Nullable String[] cells;

  /** The caption and the column names are the program's own words. */
  public Csv(String caption, String link, List<String> columns) {
    above = new double[columns.size()];
    cells = new String[columns.size()];
    text.append(PRODUCT).append(caption).append(' ');
    String safe = Address.inert(link);
    for (int start = 0; start < safe.length(); start += LONGEST_PIECE) {
      text.append(start == 0 ? "" : CONTINUATION);
      text.append(safe, start, Math.min(safe.length(), start + LONGEST_PIECE));
    }
    text.append('\n').append(String.join(",", columns)).append('\n');
  }

  public void row(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (cells[i] == null || Double.compare(values[i], above[i]) != 0) {
        above[i] = values[i];
        cells[i] = written(values[i]);
      }
      text.append(i == 0 ? "" : ",").append(cells[i]);
    }
    text.append('\n');
  }

  /** A row that starts with one of the program's own words. */
  public void row(String word, double[] values) {
    text.append(word).append(',');
    row(values);
  }

  /** One of these tables for spreadsheets that expect semicolons between cells, and 0,5 for 0.5. */
  public static String withDecimalCommas(String table) {
    int header = table.indexOf('\n');
    return table.substring(0, header).replace(CONTINUATION, SEMICOLON_CONTINUATION)
        + table.substring(header).replace(',', ';').replace('.', ',');
  }

  /** One of these tables with one more column. Of its name, only letters and digits are kept. */
  public static String withColumn(String table, String name, double[] values) {
    StringBuilder header = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      header.append(Strings.isDigit(letter) || Strings.isLatinLetter(letter) ? letter : '_');
    }
    List<String> lines = Strings.split(table, '\n');
    StringBuilder text =
        new StringBuilder(lines.get(0) + "\n" + lines.get(1) + "," + header + "\n");
    for (int i = 0; i < values.length; i++) {
      text.append(lines.get(i + 2)).append(',').append(written(values[i])).append('\n');
    }
    return text.toString();
  }

  private static String written(double value) {
    return Double.isFinite(value) ? Numbers.shortest(value) : "nan";
  }

  /** One of these tables, saying that its link does not lead to the same numbers. */
  public static String ofChangedRun(String table) {
    return PRODUCT
        + "(changed while it ran: the link opens the set-up from its start) "
        + table.substring(PRODUCT.length());
  }

  public String text() {
    return text.toString();
  }
}

package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;

/** The reading of one table, in pieces, so that a long one can show its progress. */
public final class Reading {
  private static final int ROWS_IN_PIECE = 2000;

  // The shares of the work that are done when the lines are found, and when they are cut.
  private static final double SPLIT = 0.15;
  private static final double CUT = 0.55;

  private final String text;
  private final Map<Topic, Integer> answers;
  private final Purpose purpose;
  private final List<Row> rows = new ArrayList<>();
  private @Nullable List<Line> lines;
  private Separator separator = Separator.NONE;
  private int linesCut;
  private double scale = 1;
  private @Nullable Importer importer;

  public Reading(String text, Map<Topic, Integer> answers, Purpose purpose) {
    Importer.checkSize(text.length());
    this.text = text;
    this.answers = answers;
    this.purpose = purpose;
  }

  /** Does a piece. Gives the profile once it is read, or throws a question or a refusal. */
  public @Nullable ImportedProfile advance() {
    if (lines == null) {
      lines = Lists.unwrapped(withoutScale(Line.allOf(text)));
      separator = Separator.of(lines);
    } else if (linesCut < lines.size()) {
      cut(lines);
    } else if (importer == null) {
      List<Message> notes = new ArrayList<>();
      Table table = table(notes);
      if (Notation.isOneColumn(table, answers)) {
        separator = Separator.NONE;
        linesCut = 0;
        rows.clear();
      } else {
        importer = new Importer(table, answers, scale, purpose, notes);
      }
    } else if (!importer.readRows(ROWS_IN_PIECE)) {
      return importer.profile();
    }
    return null;
  }

  public double progress() {
    if (importer != null) {
      return CUT + (1 - CUT) * importer.progress();
    }
    return lines == null ? 0 : SPLIT + (CUT - SPLIT) * linesCut / Math.max(1, lines.size());
  }

  private Table table(List<Message> notes) {
    if (purpose != Purpose.REAL_WATER) {
      return Table.of(rows, separator, -1);
    }
    int clock = TimeStamps.column(rows);
    return Table.of(
        clock < 0
            ? Block.asColumn(rows, answers, notes)
            : TimeStamps.inSeconds(rows, clock, answers, notes),
        separator,
        clock);
  }

  private void cut(List<Line> all) {
    for (int end = Math.min(all.size(), linesCut + ROWS_IN_PIECE); linesCut < end; linesCut++) {
      Line line = all.get(linesCut);
      Row row = Row.of(line, separator.split(line.text()));
      if (!row.cells().isEmpty()) {
        rows.add(row);
      }
    }
  }

  /** MATLAB prints a factor that all the numbers share on a line of its own: "1.0e-03 *". */
  private List<Line> withoutScale(List<Line> all) {
    List<Line> kept = new ArrayList<>();
    for (Line line : all) {
      String bare = line.comment() ? "" : line.text().trim();
      double factor =
          bare.endsWith("*")
              ? Numeral.value(bare.substring(0, bare.length() - 1).trim(), '.')
              : Double.NaN;
      if (!(factor > 0 && Double.isFinite(factor))) {
        kept.add(line);
      } else if (scale != 1) {
        throw Importer.refusal("import.error.factors", "" + line.number());
      } else {
        scale = factor;
      }
    }
    return kept;
  }
}

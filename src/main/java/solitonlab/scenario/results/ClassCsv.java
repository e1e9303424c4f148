package solitonlab.scenario.results;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.activity.Question;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.text.EnumWords;
import solitonlab.text.Numbers;

/** A class's table for a spreadsheet. It holds each student's latest hand-in. */
public final class ClassCsv {
  private static final String HANDED_IN = "handed_in";

  private ClassCsv() {}

  /** A row for each student: name, right answers, and each step's answer and verdict. */
  public static TextTable answers(ClassResults results) {
    List<String> header = new ArrayList<>(List.of("name", "right"));
    for (Column column : results.columns()) {
      header.add("answer " + column.number() + ": " + column.asked().quote());
      header.add("verdict " + column.number());
    }
    header.addAll(List.of(HANDED_IN, "earlier_hand_ins", "other_versions"));
    TextTable table = new TextTable(header);
    for (Student student : results.students()) {
      List<Column.Cell> cells = results.cells(student.latest());
      List<String> row =
          new ArrayList<>(List.of(student.latest().name(), "" + results.score(cells).right()));
      List<String> otherVersions = new ArrayList<>();
      for (int i = 0; i < cells.size(); i++) {
        row.add(answer(cells.get(i).reply()));
        row.add(EnumWords.of(cells.get(i).reply().verdict()));
        if (cells.get(i).standing() != Column.Standing.CURRENT) {
          otherVersions.add("" + results.columns().get(i).number());
        }
      }
      row.addAll(
          List.of(
              student.latest().time(),
              "" + student.earlier().size(),
              String.join(" ", otherVersions)));
      table.add(row);
    }
    return table;
  }

  /** A row for each measurement, after the name of who made it. The time tells namesakes apart. */
  public static TextTable measurements(ClassResults results) {
    TextTable table = new TextTable(timed("name", Observation.header(), HANDED_IN));
    for (Student student : results.students()) {
      HandIn handIn = student.latest();
      handIn.table().forEach(row -> table.add(timed(handIn.name(), row.cells(), handIn.time())));
    }
    return table;
  }

  /**
   * Columns are permanent, so the time stands in the middle, before those that were added later.
   */
  private static List<String> timed(String name, List<String> measured, String time) {
    List<String> cells = new ArrayList<>(measured);
    cells.add(Observation.header().indexOf(EnumWords.of(Quantity.WAVELENGTH)), time);
    cells.add(0, name);
    return cells;
  }

  /** A number goes in without its unit, so that a spreadsheet can work with it. */
  private static String answer(Reply reply) {
    boolean isNumber = reply.asked().form().options().isEmpty() && reply.verdict() != Verdict.OPEN;
    double number = isNumber ? Question.leadingNumber(reply.answer()) : Double.NaN;
    return Double.isFinite(number) ? Numbers.significant(number, 10) : reply.inWords();
  }
}

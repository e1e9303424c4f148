package solitonlab.scenario.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import solitonlab.scenario.activity.AskedQuestion;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;

/**
 * One question of a class's table, in the latest version that is known.
 *
 * @param number its step in the latest edition; those that were removed follow the others
 * @param otherVersions those that other students got
 * @param cells one for each student, in the table's order
 */
public record Column(
    int number,
    AskedQuestion asked,
    Change change,
    List<AskedQuestion> otherVersions,
    List<Cell> cells) {
  /** What became of a question between the editions that the class got. */
  public enum Change {
    NONE,
    CHANGED,
    ADDED,
    REMOVED
  }

  /** How a student's answer stands to the column's version of the question. */
  public enum Standing {
    CURRENT,
    /** She answered another version, and the answer fits this one. */
    CARRIED,
    /** It fits only the version that she got, which marks it. */
    OUTDATED,
    /** Her edition did not have the question. */
    UNASKED
  }

  /** One student's answer. */
  public record Cell(Reply reply, Standing standing) {
    static Cell of(HandIn handIn, AskedQuestion asked) {
      Reply own = handIn.reply(asked.stepId());
      if (own == null) {
        return new Cell(Reply.to(asked, ""), Standing.UNASKED);
      }
      Reply carried = own.carriedTo(asked);
      if (carried == null) {
        return new Cell(own, Standing.OUTDATED);
      }
      boolean same = own.asked().isSameVersion(asked) && carried.verdict() == own.verdict();
      return new Cell(carried, same ? Standing.CURRENT : Standing.CARRIED);
    }

    /** Whether the student got another version of the question. */
    public boolean isOfOtherVersion() {
      return standing == Standing.CARRIED || standing == Standing.OUTDATED;
    }
  }

  static Column of(int number, AskedQuestion asked, boolean removed, List<Student> students) {
    List<Cell> cells = new ArrayList<>();
    Map<String, AskedQuestion> others = new LinkedHashMap<>();
    boolean added = false;
    for (Student student : students) {
      Cell cell = Cell.of(student.latest(), asked);
      Reply own = student.latest().reply(asked.stepId());
      cells.add(cell);
      added |= own == null;
      if (own != null && cell.isOfOtherVersion()) {
        String options = String.join("\n", own.asked().form().options());
        others.putIfAbsent(own.asked().quote() + "\n" + options, own.asked());
      }
    }
    Change change =
        removed
            ? Change.REMOVED
            : !others.isEmpty() ? Change.CHANGED : added ? Change.ADDED : Change.NONE;
    return new Column(number, asked, change, new ArrayList<>(others.values()), cells);
  }

  /** How many gave this answer: for a choice, the option's number. */
  public int count(String answer) {
    return count(
        cell -> cell.standing() != Standing.OUTDATED && cell.reply().answer().equals(answer));
  }

  public int count(Verdict verdict) {
    return count(cell -> cell.standing() != Standing.OUTDATED && cell.reply().verdict() == verdict);
  }

  public int countOutdated() {
    return count(cell -> cell.standing() == Standing.OUTDATED);
  }

  /** Whether it is known to have a right answer. */
  boolean isMarked() {
    return !asked.form().solution().isEmpty() || count(Verdict.RIGHT) + count(Verdict.WRONG) > 0;
  }

  private int count(Predicate<Cell> counts) {
    int count = 0;
    for (Cell cell : cells) {
      count += counts.test(cell) ? 1 : 0;
    }
    return count;
  }
}

package solitonlab.scenario.activity;

import org.jspecify.annotations.Nullable;
import solitonlab.text.Spelling;

/**
 * The answer to one question, with the question as it was put.
 *
 * @param answer for a choice the option's number; empty if none was given
 */
public record Reply(AskedQuestion asked, String answer, Verdict verdict) {
  /** Where there is no answer the solution is left out, so that a hand-in does not give it away. */
  public static Reply to(AskedQuestion asked, String answer) {
    return new Reply(
        answer.isEmpty() ? asked.withoutSolution() : asked, answer, asked.form().judge(answer));
  }

  public int step() {
    return asked.step();
  }

  public String inWords() {
    return asked.form().inWords(answer);
  }

  /**
   * The same answer to another version of its question, and marked by that. It stands if only some
   * of the words have changed, or only the solution. Otherwise, or if its option is gone, null.
   */
  public @Nullable Reply carriedTo(AskedQuestion other) {
    if (answer.isEmpty() || (asked.hasFingerprints() && asked.isSameVersion(other))) {
      return new Reply(other, answer, verdict);
    }
    boolean sameKind =
        asked.form().kind() == other.form().kind()
            || (!(asked.hasFingerprints() && other.hasFingerprints())
                && asked.form().options().isEmpty() == other.form().options().isEmpty());
    String moved = other.translated(asked, answer);
    if (!sameKind || moved == null) {
      return null;
    }
    boolean reworded =
        Spelling.isRewording(asked.quote(), other.quote()) && keepsSolution(other, moved);
    if (!reworded && !asked.posesSameProblem(other)) {
      return null;
    }
    boolean unmarkable = other.form().solution().isEmpty();
    return new Reply(other, moved, unmarkable ? verdict : other.form().judge(moved));
  }

  /** Whether both versions have the same solution. If one is unknown, the verdicts must agree. */
  private boolean keepsSolution(AskedQuestion other, String moved) {
    Question own = asked.form();
    if (other.form().solution().isEmpty()) {
      return verdict == Verdict.OPEN || asked.problem().equals(other.problem());
    } else if (own.solution().isEmpty()) {
      boolean sameChoice = !own.options().isEmpty() && own.options().equals(other.form().options());
      return verdict == other.form().judge(moved) && (verdict == Verdict.RIGHT || sameChoice);
    }
    return own.kind() == Question.Kind.CHOICE
        ? ("" + other.form().right()).equals(other.translated(asked, "" + own.right()))
        : own.read(own.value()) == other.form().read(other.form().value())
            && UnitPowers.of(own.unit()).equals(UnitPowers.of(other.form().unit()));
  }
}

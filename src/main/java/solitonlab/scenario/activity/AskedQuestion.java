package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.text.EnumWords;
import solitonlab.text.Identifiers;
import solitonlab.text.Spelling;
import solitonlab.text.Strings;

/**
 * One version of a question, as a hand-in quotes it. Format 1 has no fingerprints and no solution.
 *
 * @param step from 1
 * @param stepId the same in all versions
 * @param version a fingerprint of all that bears on the answer
 * @param problem a fingerprint of the simulations and of the figures in the text
 */
public record AskedQuestion(
    int step, String stepId, String quote, Question form, String version, String problem) {
  /** A question comes at the end of its step's text, so that is what is quoted. */
  private static final int LONGEST_QUOTE = 240;

  /** One for each step that asks. */
  public static List<AskedQuestion> all(Activity activity) {
    List<AskedQuestion> questions = new ArrayList<>();
    for (int number = 1; number <= activity.steps().size(); number++) {
      ActivityStep step = activity.steps().get(number - 1);
      Question form = step.question().tidied();
      String problem = keys(step.setup()) + keys(step.outcome()) + Strings.figures(step.text());
      String version =
          String.join(
              "\n",
              problem,
              step.text(),
              EnumWords.of(form.kind()),
              form.solution(),
              String.join("\n", form.options()));
      if (step.asks()) {
        questions.add(
            new AskedQuestion(
                number,
                step.id(),
                quoteOf(step.text()),
                form,
                Identifiers.fingerprint(version),
                Identifiers.fingerprint(problem)));
      }
    }
    return questions;
  }

  public boolean isSameVersion(AskedQuestion other) {
    if (hasFingerprints() && other.hasFingerprints()) {
      return version.equals(other.version);
    }
    return quote.equals(other.quote) && form.options().equals(other.form.options());
  }

  boolean hasFingerprints() {
    return !version.isEmpty();
  }

  /** Whether no more than its spelling, its options or its solution differ. */
  boolean posesSameProblem(AskedQuestion other) {
    return Spelling.isCorrection(quote, other.quote)
        && (problem.isEmpty() || other.problem.isEmpty() || problem.equals(other.problem));
  }

  /** An answer to another version as one to this; null if its option is not offered here. */
  @Nullable String translated(AskedQuestion other, String answer) {
    if (other.form.options().isEmpty()) {
      return answer;
    }
    String chosen = other.form.inWords(answer);
    int place = form.options().indexOf(chosen);
    for (int i = 0; place < 0 && i < form.options().size(); i++) {
      String option = form.options().get(i);
      if (Spelling.isCorrection(chosen, option) && !other.form.options().contains(option)) {
        place = i;
      }
    }
    return place < 0 ? null : Integer.toString(place + 1);
  }

  AskedQuestion withoutSolution() {
    return new AskedQuestion(step, stepId, quote, form.withoutSolution(), version, problem);
  }

  /** Sorted, since their order means nothing. */
  private static String keys(Scenario simulation) {
    List<String> pairs = new ArrayList<>();
    simulation.solved().keys().forEach(key -> pairs.add(key + "=" + simulation.get(key)));
    pairs.sort(String::compareTo);
    return String.join("&", pairs) + "\n";
  }

  private static String quoteOf(String text) {
    if (text.length() <= LONGEST_QUOTE) {
      return text;
    }
    int start = text.length() - LONGEST_QUOTE;
    int space = text.indexOf(' ', start);
    return "…" + text.substring(space < 0 ? start : space + 1);
  }
}

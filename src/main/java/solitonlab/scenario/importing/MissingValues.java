package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Finds the heights, such as -9999, that instruments and maps write where they have none. */
final class MissingValues {
  /** Either sign, and any decimals that are nines. */
  private static final List<Double> LIKELY_MARKS = List.of(9999.0, 99_999.0, 32_767.0, 32_768.0);

  /** These may well be real, and count only far from the other heights. */
  private static final List<Double> POSSIBLE_MARKS = List.of(99.0, 999.0);

  /** From here on any number is a mark, as 1e20 and -3.4e38 are. */
  private static final double UNEARTHLY = 999_999;

  private MissingValues() {}

  /** The samples less those that the user agrees to leave out. */
  static List<Sample> without(
      List<Sample> samples, Map<Topic, Integer> answers, List<Message> notes) {
    double[] plain = new double[samples.size()];
    int count = 0;
    for (Sample sample : samples) {
      if (!isLikelyMark(sample.u()) && !isAmong(POSSIBLE_MARKS, sample.u())) {
        plain[count++] = sample.u();
      }
    }
    Interval usual = Interval.spanning(Arrays.copyOf(plain, count));
    List<Sample> kept = new ArrayList<>();
    List<Sample> marked = new ArrayList<>();
    for (Sample sample : samples) {
      double u = sample.u();
      boolean far = Math.max(usual.from() - u, u - usual.to()) > usual.length();
      (isLikelyMark(u) || (far && isAmong(POSSIBLE_MARKS, u)) ? marked : kept).add(sample);
    }
    if (marked.isEmpty() || kept.isEmpty()) {
      return samples;
    }
    Sample first = marked.get(0);
    List<Option> options =
        List.of(
            new Option(1, Message.of("import.option.dropMissing", "" + marked.size())),
            new Option(0, Message.of("import.option.keepMissing")));
    Message wording =
        Message.of("import.ask.missing", first.row().number(), Numbers.shortest(first.u()));
    if (Ambiguity.ask(answers, Topic.MISSING_VALUES, wording, options) == 0) {
      return samples;
    }
    notes.add(Message.of("import.note.missing", "" + marked.size()));
    return kept;
  }

  private static boolean isLikelyMark(double height) {
    return Math.abs(height) >= UNEARTHLY || isAmong(LIKELY_MARKS, height);
  }

  private static boolean isAmong(List<Double> marks, double height) {
    double whole = Math.floor(Math.abs(height));
    double decimals = Math.abs(height) - whole;
    return (decimals == 0 || Math.abs(decimals - 0.9) < 1e-9 || decimals > 0.989)
        && marks.contains(whole);
  }
}

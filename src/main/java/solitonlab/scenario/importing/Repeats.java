package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Settles the rows that share a place.
 *
 * @param manyProfiles whether the labels say that such rows belong to different profiles
 * @param mayBeBed whether two heights at one place could be a cliff
 */
record Repeats(Map<Topic, Integer> answers, boolean manyProfiles, boolean mayBeBed) {
  private static final int AVERAGE = 1;
  private static final int CLIFF = 2;

  /** Sorted by x, with one sample at each place, or two at a cliff. */
  List<Sample> merged(List<Sample> read) {
    List<Sample> samples = new ArrayList<>(read);
    // A bed that is listed from right to left meets each cliff from its other side.
    if (mayBeBed && read.get(0).x() > read.get(read.size() - 1).x()) {
      Collections.reverse(samples);
    }
    samples.sort((a, b) -> a.x() < b.x() ? -1 : a.x() > b.x() ? 1 : 0);
    List<Sample> distinct = new ArrayList<>();
    int start = 0;
    while (start < samples.size()) {
      Sample first = samples.get(start);
      double excess = 0;
      boolean cliff = false;
      int end = start + 1;
      for (; end < samples.size() && samples.get(end).x() == first.x(); end++) {
        if (samples.get(end).u() != first.u()) {
          cliff = ask(first, samples.get(end)) == CLIFF;
          excess += samples.get(end).u() - first.u();
        }
      }
      if (cliff) {
        distinct.addAll(List.of(first, samples.get(end - 1)));
      } else {
        distinct.add(
            excess == 0
                ? first
                : new Sample(first.x(), first.u() + excess / (end - start), first.row()));
      }
      start = end;
    }
    return distinct;
  }

  private int ask(Sample one, Sample other) {
    String[] where = {one.row().number(), other.row().number(), Numbers.significant(one.x(), 12)};
    if (manyProfiles) {
      throw Importer.refusal("import.error.secondAxis", where);
    }
    Option average = new Option(AVERAGE, Message.of("import.option.average"));
    Option cliff = new Option(CLIFF, Message.of("import.option.cliff"));
    return Ambiguity.ask(
        answers,
        Topic.REPEATED_PLACES,
        Message.of("import.ask.repeats", where),
        mayBeBed ? List.of(cliff, average) : List.of(average));
  }
}

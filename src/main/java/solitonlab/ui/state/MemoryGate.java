package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Fft;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Holds back a run that could take the tab down, until the user has agreed to it. */
final class MemoryGate {
  static final double LIMIT_BYTES = 300e6;

  /** Each mesh that is tried for the offer has this share of the cells of the one before. */
  private static final double COARSENING = 0.8;

  private static final int MOST_COARSENINGS = 14;

  private Scenario weighed = Scenario.DEFAULT;
  private double needed;
  private double allowed = LIMIT_BYTES;

  /** Returns whether the scenario is held back. */
  boolean weigh(Scenario scenario) {
    Scenario solved = scenario.solved();
    Scenario weighty =
        (StudyChoice.isShown(scenario)
                ? solved.with(StudyChoice.of(scenario, new ArrayList<>()).defining(scenario))
                : solved)
            .with(Variant.KEY, PlaybackKeys.text(scenario, Variant.KEY))
            .with(PlaybackKeys.CHECK, PlaybackKeys.text(scenario, PlaybackKeys.CHECK));
    if (!weighty.equals(weighed)) {
      weighed = weighty;
      needed = MemoryEstimate.mayBeLarge(scenario) ? bytes(scenario) : 0;
    }
    return needed > allowed;
  }

  /** From now on, this much is not asked about. */
  void agree() {
    allowed = Math.max(allowed, needed);
  }

  InputException refusal() {
    String megabytes = Numbers.fixed(10 * Math.ceil(needed / 1e7), 0);
    return new InputException(Setting.CELLS.key(), Message.of("memory.question", megabytes));
  }

  /**
   * Offers the finest mesh that fits, if need be without comparison or study, and the run as it is.
   */
  Notice question(Scenario scenario, Consumer<Scenario> edit, Runnable runAnyway) {
    Notice notice = Notice.warning(refusal().reason());
    Scenario coarser = fitted(scenario);
    Scenario offer =
        coarser != null ? coarser : fitted(StudyChoice.hidden(scenario).without(Variant.KEY));
    if (offer != null) {
      Message label =
          Message.of(coarser != null ? "memory.coarser" : "memory.alone", offer.get(Setting.CELLS));
      notice = notice.withAction(label, () -> edit.accept(offer));
    }
    return notice.withAction(Message.of("memory.anyway"), runAnyway);
  }

  private static @Nullable Scenario fitted(Scenario scenario) {
    List<Integer> given = MemoryEstimate.givenCells(scenario);
    Scenario tried = scenario;
    for (int round = 1; MemoryEstimate.mayBeLarge(tried) && bytes(tried) > LIMIT_BYTES; round++) {
      if (given.isEmpty() || round > MOST_COARSENINGS) {
        return null;
      }
      List<String> counts = new ArrayList<>();
      for (int count : given) {
        counts.add("" + Fft.fastLength((int) Math.max(4, count * Math.pow(COARSENING, round))));
      }
      boolean square = counts.get(0).equals(counts.get(counts.size() - 1));
      tried = scenario.with(Setting.CELLS, square ? counts.get(0) : String.join("x", counts));
    }
    return tried;
  }

  /** A scenario with a mistake does not run. */
  private static double bytes(Scenario scenario) {
    try {
      return MemoryEstimate.bytes(scenario);
    } catch (InputException mistake) {
      return 0;
    }
  }
}

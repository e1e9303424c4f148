package solitonlab.ui.accuracy;

import java.util.List;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.analysis.measure.Overtopping;
import solitonlab.model.Frame;
import solitonlab.model.Warning;
import solitonlab.text.Message;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Figures;
import solitonlab.worker.protocol.AccuracyReading;

/**
 * What the badge says of one frame, and of the later ones if they are known to be worse.
 *
 * @param grade good, fair, poor, waiting or unknown, for the style sheet
 */
record AccuracyGrade(String grade, String headlineId, Message detail) {
  /** Below this an error is thinner than the plotted line. */
  static final double INVISIBLE = 2e-3;

  /** A trial whose error is below this had still water, and so says nothing of the accuracy. */
  private static final double ROUNDING = 1e-6;

  private static final double SLIGHT = 2e-2;
  private static final double GROSS = 0.2;
  private static final double HOPELESS = 0.5;

  private static AccuracyGrade of(
      Lab lab, AccuracyReading reading, List<Warning> warnings, double later, boolean whole) {
    double error = reading.error();
    Message detail = figure(lab, reading.isExact() ? "badge.exact" : "badge.estimate", reading);
    boolean worsens = band(later) > band(error);
    if (worsens) {
      detail = Message.of("badge.later", lab.wording().text(detail), Figures.share(later));
    }
    // Under breakers, the litres over a coast can be right although single waves are not.
    Double countError = reading.gaps().get(Overtopping.NAME);
    if (countError != null) {
      detail =
          Message.of("badge.count", lab.wording().text(detail), Figures.litres(1000 * countError));
    }
    boolean settled = whole && !worsens && lab.mistake() == null;
    return judged(error, warnings, detail, countError != null, settled);
  }

  /**
   * @param counts whether a coast's litres have an error estimate of their own
   * @param settled whether it is known that no later frame is worse
   */
  private static AccuracyGrade judged(
      double error, List<Warning> warnings, Message detail, boolean counts, boolean settled) {
    boolean doubtful = false;
    for (Warning warning : warnings) {
      if (warning.kind() == Warning.Kind.SHOCK && error >= INVISIBLE) {
        return new AccuracyGrade("fair", "badge.shock", detail);
      }
      doubtful |= warning.kind() != Warning.Kind.EXACT_SPOILT;
    }
    if (error >= SLIGHT) {
      boolean wavesOnly = counts && error < HOPELESS;
      return error >= GROSS
          ? new AccuracyGrade("poor", wavesOnly ? "badge.wavesWrong" : "badge.wrong", detail)
          : new AccuracyGrade("fair", "badge.rough", detail);
    }
    if (doubtful) {
      return new AccuracyGrade("fair", "badge.doubtful", detail);
    }
    if (!settled) {
      return new AccuracyGrade(
          "good", error < INVISIBLE ? "badge.accurateSoFar" : "badge.closeSoFar", detail);
    }
    return new AccuracyGrade("good", error < INVISIBLE ? "badge.accurate" : "badge.close", detail);
  }

  /** Of the frame at the playhead. */
  static AccuracyGrade of(Lab lab, AccuracyWatch watch) {
    Frame frame = lab.frame();
    if (frame == null) {
      return lab.mistake() == null
          ? waiting(Message.of("badge.starting"))
          : unknown("badge.mistake");
    }
    AccuracyReading reading = watch.at(frame.time());
    if (lab.mistake() != null && frame.time() >= lab.history().last().time()) {
      return new AccuracyGrade("poor", "badge.stopped", Message.of("badge.blewUp"));
    }
    if (watch.trial().applies()) {
      return ofTrial(lab, watch);
    }
    if (reading != null && !Double.isFinite(reading.error())) {
      if (!watch.estimates()) {
        return unknown("badge.off");
      }
      if (frame.grid().size() > SecondRun.MOST_NODES) {
        return unknown("badge.tooLarge");
      }
      return watch.isOver() || watch.checkedUntil() > reading.time()
          ? unknown("badge.failed")
          : waiting(Message.of("badge.starting"));
    }
    if (reading == null || watch.checkedUntil() < frame.time()) {
      if (watch.isOver()) {
        return unknown("badge.failed");
      }
      return waiting(
          reading == null || reading.error() == 0
              ? Message.of("badge.starting")
              : figure(lab, "badge.soFar", reading));
    }
    return of(
        lab,
        reading,
        watch.warnings(frame.time()),
        watch.largestAfter(frame.time()),
        watch.isOver());
  }

  /** A trial checks the set-up from its start, so its grade is the same for every frame. */
  private static AccuracyGrade ofTrial(Lab lab, AccuracyWatch watch) {
    TrialRun trial = watch.trial();
    boolean doubtful = !trial.warnings().isEmpty();
    return switch (trial.standing()) {
      case UNASKED ->
          new AccuracyGrade(
              doubtful ? "fair" : "unknown",
              "badge.unchecked",
              Message.of(
                  watch.offersTrial()
                      ? "badge.costly"
                      : watch.estimates() ? "badge.tooLarge" : "badge.off"));
      case RUNNING -> waiting(Message.of("badge.trying", "" + (int) (100 * trial.progress())));
      case FAILED -> unknown("badge.trialFailed");
      case DONE -> {
        AccuracyReading last = trial.readings().get(trial.readings().size() - 1);
        Message detail = figure(lab, "badge.trial", last);
        yield last.error() < ROUNDING
            ? new AccuracyGrade("unknown", "badge.unchecked", Message.of("badge.trialAtRest"))
            : judged(last.error(), trial.warnings(), detail, false, true);
      }
    };
  }

  private static Message figure(Lab lab, String id, AccuracyReading reading) {
    return Message.of(
        id,
        Figures.share(reading.error()),
        Decimals.toResolution(reading.time(), lab.history().horizon() / 200));
  }

  /** Errors in the same band get the same headline. */
  private static int band(double error) {
    return error < INVISIBLE ? 0 : error < SLIGHT ? 1 : error < GROSS ? 2 : 3;
  }

  private static AccuracyGrade waiting(Message detail) {
    return new AccuracyGrade("waiting", "badge.checking", detail);
  }

  private static AccuracyGrade unknown(String reasonId) {
    return new AccuracyGrade("unknown", "badge.unknown", Message.of(reasonId));
  }
}

package solitonlab.ui.tank.importing;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import solitonlab.model.Problem;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.importing.Thinning;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankKeys;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.model.TableMeaning.Applied;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** Brings an imported record to the run's time and to still water, for a gauge or the paddle. */
final class NewRecord {
  /** A record starts calm if its first twentieth moves by less than a tenth of its range. */
  private static final int START = 20;

  private static final double CALM = 0.1;

  /** A paddle's wave that misses the record by more than this share of its range is reported. */
  private static final double FAITHFUL = 0.02;

  private NewRecord() {}

  /**
   * The height of a calm start. Without one it is the mean, unless the record comes near 0 and so
   * was measured from still water.
   */
  static double stillLevel(Points record) {
    Interval range = Interval.spanning(record.u());
    double[] start = Arrays.copyOf(record.u(), Math.max(2, record.size() / START));
    Interval calm = Interval.spanning(start);
    double level;
    if (calm.length() <= CALM * range.length()) {
      level = calm.from() <= 0 && calm.to() >= 0 ? 0 : Quantiles.median(start);
    } else {
      level = Math.max(range.from(), -range.to()) > range.length() / 4 ? mean(record.u()) : 0;
    }
    // Enough digits for a thousandth of the range, even on 3,000 m of water.
    double ratio = Math.min(1e9, range.length() > 0 ? Math.abs(level) / range.length() : 1e9);
    return Numbers.rounded(level, 4 + (int) Elementary.log10(Math.max(1, ratio)));
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The scenario with this record in place of any other. */
  static Applied overGauge(Scenario scenario, Points record) {
    Problem run = new Reach(scenario).problem();
    Points kept = Thinning.ofRecord(record, GaugeRecord.MOST_POINTS);
    Points written = new Points(new double[kept.size()], new double[kept.size()]);
    Arrays.setAll(written.x(), i -> Numbers.rounded(kept.x()[i], 13));
    Arrays.setAll(written.u(), i -> Numbers.rounded(kept.u()[i], 8));
    double shift = shift(new ViewSettings(scenario), run, Interval.spanning(written.x()));
    Scenario laid =
        scenario
            .with(ViewKey.RECORD.key(), written.text())
            .with(ViewKey.SHIFT.key(), unlessZero(shift))
            .with(ViewKey.LIFT.key(), unlessZero(-stillLevel(record)))
            .with(ViewKey.TAB.key(), "probe");
    return new Applied(
        laid,
        shift == 0
            ? Message.of("import.done.record")
            : Message.of("import.done.recordShifted", unlessZero(shift)));
  }

  /** The gauges of one experiment share a clock, so the shift in use stays if it suits. */
  private static double shift(ViewSettings view, Problem run, Interval times) {
    double end = Double.isFinite(run.end()) ? run.end() : run.start() + times.length();
    for (double shift : new double[] {view.number(ViewKey.SHIFT, 0, 0), 0}) {
      double shared =
          Math.min(end, times.to() + shift) - Math.max(run.start(), times.from() + shift);
      if (shared >= Math.min(times.length(), end - run.start()) / 2) {
        return shift;
      }
    }
    return run.start() - times.from();
  }

  /**
   * The run lasts until the record's last wave has crossed the tank. Throws an InputException if
   * the paddle cannot make the wave.
   */
  static Applied atPaddle(Scenario scenario, Points record) {
    Reach reach = new Reach(scenario);
    double start = reach.problem().start();
    double still = stillLevel(record);
    Points wave = new Points(new double[record.size()], new double[record.size()]);
    Arrays.setAll(wave.x(), i -> record.x()[i] - record.x()[0] + start);
    Arrays.setAll(wave.u(), i -> record.u()[i] - still);
    Points kept = Thinning.ofRecord(wave, DataProfile.recordRoom(scenario));
    double length = Interval.spanning(wave.x()).length() + reach.crossingTime();
    double step = Ticks.roundStep(length / 100);
    double end = Numbers.rounded(start + step * Math.ceil(length / step), 12);
    Scenario driven =
        Reach.lasting(
            Edits.set(
                DataProfile.withRecord(scenario, kept.x(), kept.u()),
                TankKeys.PADDLE.key(),
                "data(t)"),
            start,
            end);
    InputException refusal = Setup.mistakes(driven).get(TankKeys.PADDLE.key());
    if (refusal != null) {
      throw refusal;
    }
    if (!scenario.has(ViewKey.RECORD.key())) {
      // Records of the experiment's other gauges, imported later, need the same shift.
      driven = driven.with(ViewKey.SHIFT.key(), unlessZero(start - record.x()[0]));
    }
    double miss = largestMiss(new Reach(driven), wave);
    return new Applied(
        driven,
        miss > FAITHFUL * Interval.spanning(wave.u()).length()
            ? Message.of("import.done.paddleRough", "" + kept.size(), Numbers.significant(miss, 2))
            : Message.of("import.done.paddle", Numbers.shortest(end)));
  }

  private static double largestMiss(Reach driven, Points wave) {
    DoubleUnaryOperator paddle = Objects.requireNonNull(driven.water().paddle());
    double miss = 0;
    for (int i = 0; i < wave.size(); i++) {
      miss = Math.max(miss, Math.abs(paddle.applyAsDouble(wave.x()[i]) - wave.u()[i]));
    }
    return miss;
  }

  private static String unlessZero(double value) {
    return value == 0 ? "" : Numbers.significant(value, 13);
  }
}

package solitonlab.ui.view;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.History;

/** The wave over the shown x and times, as a sheet that fills as the frames arrive. */
final class SpaceTimeSheet {
  /** All that a sheet depends on. */
  private record Subject(
      int generation,
      int edition,
      Interval x,
      Interval span,
      double speed,
      int field,
      double sectionY,
      int columns,
      int rows) {}

  private final Subject subject;
  private final HeightField sheet;
  private double earlierTime = Double.NaN;
  private double laterTime = Double.NaN;
  private double[] earlier = new double[0];
  private double[] later = new double[0];
  private boolean caughtUp;

  private SpaceTimeSheet(Subject subject) {
    this.subject = subject;
    sheet = new HeightField(subject.columns(), subject.rows());
  }

  /** Carries on with a sheet if it is still of this scene, and otherwise starts a new one. */
  static SpaceTimeSheet advance(@Nullable SpaceTimeSheet old, Scene scene, int columns, int rows) {
    Subject subject =
        new Subject(
            scene.history().generation(),
            scene.history().edition(),
            scene.shownX(),
            scene.span(),
            scene.view().speed(),
            scene.field(),
            scene.sectionY(),
            columns,
            rows);
    SpaceTimeSheet current =
        old != null && old.subject.equals(subject) ? old : new SpaceTimeSheet(subject);
    current.fill(scene);
    return current;
  }

  HeightField sheet() {
    return sheet;
  }

  /** Whether the sheet has held every frame that had arrived, at least once. */
  boolean hasCaughtUp() {
    return caughtUp;
  }

  /** Whether the other differs at most in zoom, size and times, and so can stand in for this. */
  boolean resembles(SpaceTimeSheet other) {
    return subject.generation() == other.subject.generation()
        && subject.speed() == other.subject.speed()
        && subject.field() == other.subject.field();
  }

  /** Where the sheet lies on these axes. */
  Box boxOn(Axes axes) {
    double left = axes.pixelX(subject.x().from());
    double top = axes.pixelY(subject.span().to());
    return new Box(
        left, top, axes.pixelX(subject.x().to()) - left, axes.pixelY(subject.span().from()) - top);
  }

  private void fill(Scene scene) {
    History history = scene.history();
    Interval span = subject.span();
    for (int done = 0; sheet.filledRows() < sheet.rows(); done++) {
      double time = span.from() + span.length() * sheet.filledRows() / (sheet.rows() - 1);
      if (history.isEmpty()
          || time > history.last().time() + 1e-9 * span.length()
          || time > history.settled()) {
        break;
      }
      if (!scene.budget().allows(done)) {
        return;
      }
      sheet.add(row(scene, time));
    }
    caughtUp = true;
  }

  /** A blend of the frames before and after. A time that the history has dropped is left flat. */
  private double[] row(Scene scene, double time) {
    History history = scene.history();
    double[] row = new double[sheet.columns()];
    if (time < history.first().time()) {
      return row;
    }
    int index = history.indexAt(time);
    Frame before = history.get(index);
    Frame after = history.get(Math.min(history.size() - 1, index + 1));
    earlier = sample(scene, before);
    earlierTime = before.time();
    later = sample(scene, after);
    laterTime = after.time();
    double share = laterTime > earlierTime ? (time - earlierTime) / (laterTime - earlierTime) : 0;
    for (int i = 0; i < row.length; i++) {
      row[i] = earlier[i] + share * (later[i] - earlier[i]);
    }
    return row;
  }

  private double[] sample(Scene scene, Frame frame) {
    if (frame.time() == earlierTime) {
      return earlier;
    }
    return frame.time() == laterTime
        ? later
        : scene.sample(frame, subject.field(), sheet.columns());
  }
}

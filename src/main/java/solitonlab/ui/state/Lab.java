package solitonlab.ui.state;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Carrier;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Touch;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Meter;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.job.Lane;
import solitonlab.ui.job.Lanes;

/**
 * What every part of the page is handed. Data flow one way: an edit makes a scenario, the scenario
 * a run, the run a history, and the playhead picks the frame to draw.
 */
public final class Lab extends LabEvents {
  private final UndoStack<Scenario> edits = new UndoStack<>(Scenario.DEFAULT);
  private final History history = new History();
  private final Playback playback = new Playback(history, this::steered);
  private final Notices notices = new Notices();
  private final NoticeGroup damage = new NoticeGroup(notices, "link");
  private final PastProblems past = new PastProblems();
  private final TouchSteps touchSteps = new TouchSteps(history);

  private final Wording wording;
  private final Lanes lanes;
  private final Animation animation;
  private final LiveRun run;
  private final RunDirector director;
  private final boolean autoplay;
  private @Nullable Scenario shown;

  private int damagedRevision;

  /**
   * @param meters what a scenario's view needs to have recorded
   * @param autoplay without it, for those who want less motion, a simulation opens paused
   */
  public Lab(
      Wording wording,
      BiFunction<Scenario, Problem, List<Meter>> meters,
      Lanes lanes,
      Animation animation,
      boolean autoplay) {
    this.wording = wording;
    this.lanes = lanes;
    this.animation = animation;
    this.autoplay = autoplay;

    run = new LiveRun(lanes, history, playback, notices, grown::fire, this::fireChange);
    director = new RunDirector(run, notices, meters);
    playback.onRepeat(
        () -> {
          if (run.isChanged()) {
            restart();
          }
        });
    grown.add(animation::redraw);
    animation.onTick(this::advance);
  }

  public Scenario scenario() {
    return edits.present();
  }

  /** The scenario as a link's fragment. */
  public String link() {
    return Link.write(scenario());
  }

  /**
   * One undo step. If it bears on the solution, the {@link RunDirector} says what becomes of the
   * run.
   */
  public void edit(Scenario next) {
    edit(next, "");
  }

  /** Edits in a row with the same gesture make one undo step, until {@link #endGesture}. */
  public void edit(Scenario next, String gesture) {
    if (!next.equals(scenario())) {
      edits.push(next, gesture);
      apply(false);
    }
  }

  /** Acts on the wave at the playhead. It is no part of the link. */
  public void touch(Touch touch) {
    if (discretization() instanceof Carrier) {
      if (!history.isEmpty()) {
        touchSteps.note(touch, history.at(playback.time()).time());
      }
      run.touch(touch);
      setView(PlaybackKeys.TIME, run.isChanged() ? "" : view(PlaybackKeys.TIME));
    }
  }

  /** Starts the run again from the present set-up. */
  public void restart() {
    director.stop();
    apply(false);
  }

  public void endGesture() {
    edits.endGesture();
  }

  public boolean canUndo() {
    return touchSteps.canUndo() || edits.canUndo();
  }

  public boolean canRedo() {
    return edits.canRedo();
  }

  public void undo() {
    if (touchSteps.canUndo()) {
      undoTouch();
    } else if (edits.canUndo()) {
      travel(edits::undo);
    }
  }

  public void redo() {
    if (canRedo()) {
      travel(edits::redo);
    }
  }

  /** Counts undo steps as they are made, undone and redone. */
  public int revision() {
    return edits.revision();
  }

  /** Shows another simulation, in the same language and embedding. */
  public void open(Scenario next) {
    replaceAll(PlaybackKeys.inSurroundingsOf(scenario(), next), List.of(), false);
  }

  /** The same in place of what is on show, with no undo step and no entry for Back. */
  public void substitute(Scenario next) {
    edits.replace(PlaybackKeys.inSurroundingsOf(scenario(), next));
    apply(true);
  }

  public void openLink(String fragment) {
    Link.Reading reading = Link.read(fragment);
    arrive(
        PlaybackKeys.inSurroundingsOf(scenario(), reading.scenario()),
        reading.warnings(),
        Leap.LINK);
  }

  /** Shows exactly what the link says, as when it is in the address bar. */
  public void follow(String fragment) {
    follow(fragment, Leap.LINK);
  }

  public void follow(String fragment, Leap leap) {
    Link.Reading reading = Link.read(fragment);
    arrive(reading.scenario(), reading.warnings(), leap);
  }

  /** Whether the last link could be read only in part, and nothing has been edited since. */
  public boolean isDamaged() {
    return !damage.isEmpty();
  }

  /** The text of a key, or "". */
  public String view(String key) {
    return PlaybackKeys.text(scenario(), key);
  }

  /** Sets a key, or removes it if the text is "", without an undo step. */
  public void setView(String key, String text) {
    if (!text.equals(view(key))) {
      edits.replace(PlaybackKeys.with(scenario(), key, text));
      apply(false);
    }
  }

  /** Null while the scenario has a mistake. */
  public @Nullable Problem problem() {
    Setup setup = director.setup();
    return setup == null ? null : setup.problem();
  }

  /** The problem that a frame solves, which a later change may have replaced. */
  public @Nullable Problem problemOf(Frame frame) {
    Problem present = problem();
    return present == null ? null : past.at(frame.time(), history.changes(), present);
  }

  public @Nullable Discretization discretization() {
    Setup setup = director.setup();
    return setup == null ? null : setup.discretization();
  }

  /** What is wrong with the scenario, or why its run stopped early. */
  public @Nullable InputException mistake() {
    return director.mistake();
  }

  /** Null unless a live run could go on with this edit only if its start kept its shape. */
  public @Nullable Scenario withKeptStart(Scenario edited) {
    return director.withKeptStart(edited);
  }

  /** Whether the run waits for the user to allow its memory. {@link #mistake} then asks for it. */
  public boolean isHeld() {
    return director.isHeld();
  }

  /** Null unless the run is held. */
  public @Nullable Notice memoryQuestion() {
    return isHeld() ? director.gate().question(scenario(), this::edit, this::runAnyway) : null;
  }

  public History history() {
    return history;
  }

  public Playback playback() {
    return playback;
  }

  /** The computed frame at the playhead. */
  public @Nullable Frame frame() {
    return history.isEmpty() ? null : history.at(playback.time());
  }

  /** Whether the run differs from what its link opens. */
  public boolean isChanged() {
    return run.isChanged();
  }

  /** Whether changes are coming, so that work ahead of the playhead would be lost. */
  public boolean isHandled() {
    return run.isHandled();
  }

  /** Has a finite run recorded by this meter, and says whether that is still under way. */
  public boolean records(Meter meter) {
    return run.records(meter);
  }

  public SeriesRecorder newRecorder() {
    return new SeriesRecorder(lanes, this::redraw);
  }

  public Notices notices() {
    return notices;
  }

  public Lane newLane() {
    return lanes.create();
  }

  public boolean isAnyLaneAtWorkBeside(Lane lane) {
    return lanes.isAnyAtWorkBeside(lane);
  }

  public Wording wording() {
    return wording;
  }

  /**
   * Time to draw: at most once an animation frame, and only after a change. While the wave plays,
   * other events may come between one listener and the next.
   */
  public void onFrame(Runnable listener) {
    animation.onDraw(listener);
  }

  public void redraw() {
    animation.redraw();
  }

  /** A hand-in's link names no simulation, and so leaves the one on show alone. */
  private void arrive(Scenario linked, List<Message> warnings, Leap leap) {
    if (shown != null && linked.has(HandIn.KEY) && linked.solved().equals(Scenario.DEFAULT)) {
      setView(HandIn.KEY, linked.get(HandIn.KEY));
    } else {
      fireLeap(leap);
      // For an endless run, Back is one more way to undo.
      replaceAll(
          Exhibits.opened(Lessons.completed(linked)),
          warnings,
          leap == Leap.HISTORY && director.goesOnWith(linked));
    }
  }

  private void replaceAll(Scenario next, List<Message> warnings, boolean goesOn) {
    if (shown == null) {
      edits.replace(next);
    } else {
      edits.push(next, "");
    }
    damage.show(List.of());
    damage.show(warnings);
    damagedRevision = revision();
    apply(!goesOn);
  }

  private void runAnyway() {
    director.gate().agree();
    apply(true);
  }

  private void undoTouch() {
    int frame = touchSteps.undo();
    if (frame < 0 || run.failure() != null) {
      restart();
    } else {
      playback.place(playback.isPlaying(), history.get(frame).time());
      run.dropFuture();
      redraw();
    }
  }

  private void travel(Runnable move) {
    Scenario before = scenario();
    fireLeap(Leap.UNDO);
    move.run();
    edits.replace(PlaybackKeys.seenAs(before, scenario()));
    director.travelTo(scenario());
    apply(false);
  }

  /**
   * Brings the run, the playhead and the language in line with the scenario, and tells everyone.
   */
  private void apply(boolean opened) {
    Scenario before = shown;
    if (revision() != damagedRevision) {
      damage.show(List.of());
    }
    RunDirector.Outcome outcome = director.follow(scenario(), opened);
    if (before == null) {
      launched.fire();
    }
    if (opened) {
      opening.fire();
      playback.open(autoplay, PlaybackKeys.pausedAt(scenario()));
    } else if (outcome != RunDirector.Outcome.SAME && !isHeld()) {
      edits.replace(scenario().without(PlaybackKeys.TIME));
    } else if (before != null) {
      PlaybackKeys.followTime(before, scenario(), playback);
    }
    playback.configure(PlaybackKeys.pace(scenario()), PlaybackKeys.loops(scenario()));
    playback.keepRealTime(view(PlaybackKeys.PACE).equals(PlaybackKeys.REAL_TIME));
    shown = scenario();
    wording.follow(scenario());
    if (outcome != RunDirector.Outcome.SAME) {
      touchSteps.clear();
      setUpChanged.fire();
    }
    if (outcome == RunDirector.Outcome.RESTARTED || outcome == RunDirector.Outcome.RESUMED) {
      restarted.fire();
    }
    scenarioChanged.fire();
    run.follow();
    redraw();
  }

  private void steered() {
    // A link holds no changes, so at this time it would show another wave.
    setView(PlaybackKeys.TIME, run.isChanged() ? "" : PlaybackKeys.timeText(playback));
    run.follow();
    redraw();
  }

  private void advance(double seconds) {
    if (playback.isMoving()) {
      double before = playback.time();
      playback.advance(seconds);
      run.follow();
      animation.playOn();
      if (playback.time() != before || !playback.isPlaying()) {
        redraw();
      }
    }
  }
}

package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Texts;
import solitonlab.ui.job.Lane;
import solitonlab.ui.job.Lanes;

/**
 * What every part of the page is handed. Data flow one way: an edit makes a scenario, the scenario
 * a run, the run a history, and the playhead picks the frame to draw.
 */
public final class Lab {
  private final UndoStack<Scenario> edits = new UndoStack<>(Scenario.DEFAULT);
  private final History history = new History();
  private final Playback playback = new Playback(history, this::steered);
  private final Notices notices = new Notices();
  private final NoticeGroup damage = new NoticeGroup(notices, "link");
  private final MemoryGate gate = new MemoryGate();
  private final Signal scenarioChanged = new Signal();
  private final Signal restarted = new Signal();
  private final Signal grown = new Signal();
  private final Signal translated = new Signal();
  private final Signal launched = new Signal();
  private final List<Consumer<Leap>> leapListeners = new ArrayList<>();
  private final Languages languages;
  private final Lanes lanes;
  private final Animation animation;
  private final LiveRun run;
  private final boolean autoplay;
  private @Nullable Scenario shown;
  private boolean held;
  private String language;
  private String textPrefix = "";
  private int damagedRevision;

  /** Without autoplay, for those who want less motion, a simulation opens paused. */
  public Lab(Languages languages, Lanes lanes, Animation animation, boolean autoplay) {
    this.languages = languages;
    this.lanes = lanes;
    this.animation = animation;
    this.autoplay = autoplay;
    this.language = languages.choose("");
    this.run = new LiveRun(lanes, history, playback, notices, grown::fire);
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

  /** One undo step. The run starts again if the edit bears on the solution. */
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

  public void endGesture() {
    edits.endGesture();
  }

  public boolean canUndo() {
    return edits.canUndo();
  }

  public boolean canRedo() {
    return edits.canRedo();
  }

  public void undo() {
    if (canUndo()) {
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
    replaceAll(ViewKeys.inSurroundingsOf(scenario(), next), List.of());
  }

  /** The same in place of what is on show, with no undo step and no entry for Back. */
  public void substitute(Scenario next) {
    edits.replace(ViewKeys.inSurroundingsOf(scenario(), next));
    apply(true);
  }

  public void openLink(String fragment) {
    Link.Reading reading = Link.read(fragment);
    arrive(
        ViewKeys.inSurroundingsOf(scenario(), reading.scenario()), reading.warnings(), Leap.LINK);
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
    return ViewKeys.text(scenario(), key);
  }

  /** Sets a key, or removes it if the text is "", without an undo step. */
  public void setView(String key, String text) {
    if (!text.equals(view(key))) {
      edits.replace(ViewKeys.with(scenario(), key, text));
      apply(false);
    }
  }

  /** Null while the scenario has a mistake. */
  public @Nullable Problem problem() {
    Setup setup = run.setup();
    return setup == null ? null : setup.problem();
  }

  public @Nullable Discretization discretization() {
    Setup setup = run.setup();
    return setup == null ? null : setup.discretization();
  }

  /** What is wrong with the scenario, or why its run stopped early. */
  public @Nullable InputException mistake() {
    return run.mistake();
  }

  /** Whether the run waits for leave to take much memory, which is then its mistake. */
  public boolean isHeld() {
    return held;
  }

  /** Null unless the run is held. */
  public @Nullable Notice memoryQuestion() {
    return held ? gate.question(scenario(), this::edit, this::runAnyway) : null;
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

  /** As {@link #frame}, but blended towards the next one while playing: for drawing only. */
  public @Nullable Frame smoothFrame() {
    return playback.isMoving() ? FrameBlend.at(history, playback.time(), problem()) : frame();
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

  public String language() {
    return language;
  }

  public Texts texts() {
    return languages.texts(language, textPrefix);
  }

  public String text(String id, String... arguments) {
    return texts().get(id, arguments);
  }

  public String text(Message message) {
    return texts().get(message);
  }

  /** The very first run has gone to its worker. Listeners that are added now still hear of it. */
  public void onLaunch(Runnable listener) {
    launched.add(listener);
  }

  /** The scenario is about to change, and not by an edit. */
  public void onLeap(Consumer<Leap> listener) {
    leapListeners.add(listener);
  }

  /** Any key has changed. */
  public void onScenario(Runnable listener) {
    scenarioChanged.add(listener);
  }

  /** The run has started again: there is a new problem or mistake, and no frame yet. */
  public void onRun(Runnable listener) {
    restarted.add(listener);
  }

  /** A frame has arrived, or the run has ended or failed. */
  public void onHistory(Runnable listener) {
    grown.add(listener);
  }

  /** The texts have changed: with the language, or with the model. */
  public void onLanguage(Runnable listener) {
    translated.add(listener);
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
      leapListeners.forEach(listener -> listener.accept(leap));
      replaceAll(Lessons.completed(linked), warnings);
    }
  }

  private void replaceAll(Scenario next, List<Message> warnings) {
    if (shown == null) {
      edits.replace(next);
    } else {
      edits.push(next, "");
    }
    damage.show(List.of());
    damage.show(warnings);
    damagedRevision = revision();
    apply(true);
  }

  private void runAnyway() {
    gate.agree();
    apply(true);
  }

  private void travel(Runnable move) {
    Scenario before = scenario();
    leapListeners.forEach(listener -> listener.accept(Leap.UNDO));
    move.run();
    edits.replace(
        ViewKeys.with(
            ViewKeys.inSurroundingsOf(before, scenario()),
            ViewKeys.TIME,
            ViewKeys.text(before, ViewKeys.TIME)));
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
    boolean wasHeld = held;
    held = gate.weigh(scenario());
    boolean restart =
        before == null || held || wasHeld || !before.solved().equals(scenario().solved());
    if (held) {
      run.refuse(gate.refusal());
    } else if (restart) {
      run.start(scenario());
    }
    if (before == null) {
      launched.fire();
    }
    if (opened) {
      playback.open(autoplay, ViewKeys.pausedAt(scenario()));
    } else if (restart && !held) {
      edits.replace(scenario().without(ViewKeys.TIME));
    } else if (before != null) {
      ViewKeys.followTime(before, scenario(), playback);
    }
    playback.configure(ViewKeys.pace(scenario()), ViewKeys.loops(scenario()));
    playback.keepRealTime(view(ViewKeys.PACE).equals(ViewKeys.REAL_TIME));
    shown = scenario();
    String chosen = languages.choose(view(ViewKeys.LANGUAGE));
    String prefix = scenario().model().textPrefix();
    if (before == null || !chosen.equals(language) || !prefix.equals(textPrefix)) {
      language = chosen;
      textPrefix = prefix;
      translated.fire();
    }
    if (restart) {
      restarted.fire();
    }
    scenarioChanged.fire();
    run.follow();
    redraw();
  }

  private void steered() {
    setView(ViewKeys.TIME, ViewKeys.timeText(playback));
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

package solitonlab.ui.timeline;

import java.util.List;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Touch;
import solitonlab.model.read.Setting;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;
import solitonlab.ui.state.PlaybackKeys;

/** The controls under the plots: play, steps, the scrubber, the clock, pace, loop and endless. */
public final class Timeline {
  private static final List<String> PACES = List.of("0.1", "0.25", "0.5", "1", "2", "4", "8");

  /** In seconds: nobody would sit through a longer run. */
  private static final double LONGEST_REAL_TIME = 600;

  private final Lab lab;
  private final Playback playback;
  private final HTMLElement play = Dom.byId("play");
  private final HTMLElement clock = Dom.byId("clock-value");
  private final HTMLInputElement scrubber = Dom.input("scrub");
  private final HTMLSelectElement pace = Dom.select("pace");
  private final HTMLElement realPace = Dom.byId("real-pace");
  private final HTMLElement otherPace = Dom.byId("other-pace");
  private String playLabel = "";
  private String finiteSpan = "";
  private boolean endless;

  private Timeline(Lab lab) {
    this.lab = lab;
    this.playback = lab.playback();
  }

  public static void install(Lab lab) {
    Timeline timeline = new Timeline(lab);
    timeline.listen();
    lab.onScenario(timeline::showSettings);
    lab.onFrame(timeline::showPlayhead);
  }

  private void listen() {
    Dom.onClick(play, this::togglePlay);
    Dom.onClick("timeline-more", Timeline::toggleMore);
    Dom.onClick("restart", playback::restart);
    Dom.onClick("calm", () -> lab.touch(Touch.CALM));
    Dom.onClick("step-back", () -> playback.step(-1));
    Dom.onClick("step-forward", () -> playback.step(1));
    Dom.onClick("loop", () -> lab.setView(PlaybackKeys.LOOP, playback.isLooping() ? "off" : ""));
    Dom.onClick("endless", this::toggleEndless);
    Dom.on(
        pace,
        "change",
        event ->
            lab.setView(PlaybackKeys.PACE, pace.getValue().equals("1") ? "" : pace.getValue()));
    Dom.on(scrubber, "input", event -> scrub());
    Dom.on(Dom.root(), "keydown", event -> pressed((KeyboardEvent) event));
  }

  /** Space plays and pauses wherever it means nothing else. */
  private void pressed(KeyboardEvent event) {
    String usesSpace =
        "button, summary, select, textarea, dialog, input:not([type=range]), [role=tab]";
    if (" ".equals(event.getKey()) && !Dom.isIn(event, usesSpace)) {
      event.preventDefault();
      togglePlay();
    }
  }

  private void togglePlay() {
    if (playback.isPlaying()) {
      playback.pause();
    } else {
      playback.play();
    }
    showPlayButton();
  }

  private void toggleEndless() {
    Problem problem = lab.problem();
    if (problem == null) {
      return;
    }
    String typed = lab.scenario().get(Setting.T);
    String span = typed.contains(":") ? typed : "0:" + typed;
    String start = span.substring(0, span.indexOf(':') + 1);
    if (Double.isFinite(problem.end())) {
      finiteSpan = span;
      lab.edit(lab.scenario().with("t", start + "inf"));
    } else {
      String end = Numbers.significant(problem.start() + lab.history().horizon(), 4);
      lab.edit(lab.scenario().with("t", finiteSpan.startsWith(start) ? finiteSpan : start + end));
    }
  }

  private void scrub() {
    Problem problem = lab.problem();
    if (problem != null) {
      playback.seek(
          Track.of(problem, lab.history(), playback.reached()).time((int) Dom.number(scrubber)));
    }
  }

  private void showSettings() {
    Problem problem = lab.problem();
    // The buttons stay as they are while a formula is half typed.
    endless = problem == null ? endless : !Double.isFinite(problem.end());
    Dom.setState(Dom.byId("endless"), "aria-pressed", endless);
    Dom.setState(Dom.byId("loop"), "aria-pressed", playback.isLooping() && !endless);
    Dom.setFlag(Dom.byId("loop"), "disabled", endless);
    Dom.show(Dom.byId("calm"), endless);
    Dom.setFlag(Dom.byId("endless"), "disabled", problem == null);
    boolean watchable =
        problem != null
            && !problem.model().units().time().isEmpty()
            && lab.history().horizon() <= LONGEST_REAL_TIME;
    offer(realPace, watchable || playback.isRealTime());
    Dom.setText(realPace, lab.wording().text("timeline.realTime"));
    Dom.setFlag(realPace, "disabled", !watchable);
    String value = Numbers.significant(playback.pace(), 3);
    offer(otherPace, !PACES.contains(value) && !playback.isRealTime());
    otherPace.setAttribute("value", value);
    Dom.setText(otherPace, value + "×");
    pace.setValue(playback.isRealTime() ? PlaybackKeys.REAL_TIME : value);
    playLabel = "";
    showPlayButton();
  }

  /** iOS lists an option even if it is hidden, so it has to leave the menu. */
  private void offer(HTMLElement option, boolean offered) {
    if (!offered) {
      option.delete();
    } else if (option.getParentNode() == null) {
      pace.appendChild(option);
    }
  }

  private void showPlayButton() {
    String label = playback.isPlaying() ? "timeline.pause" : "timeline.play";
    if (!label.equals(playLabel)) {
      playLabel = label;
      Dom.toggleClass(play, "playing", playback.isPlaying());
      Dom.setLabel(play, lab.wording().text(label));
    }
  }

  private void showPlayhead() {
    showPlayButton();
    Problem problem = lab.problem();
    History history = lab.history();
    Track track =
        problem == null ? new Track(0, 0) : Track.of(problem, history, playback.reached());
    Frame frame = lab.frame();
    double time = playback.isPlaying() || frame == null ? playback.time() : frame.time();
    String label =
        problem == null
            ? "–"
            : Track.clock(time, history.horizon(), problem.model().units().time());
    Dom.setText(clock, label);
    // A paused thumb stays where it was put, though the solver may not be there yet.
    double thumb =
        track.fraction(
            playback.isPlaying() || history.isComplete() ? playback.time() : playback.target());
    if (!playback.isPlaying() || !Dom.hasFocus(scrubber)) {
      scrubber.setAttribute("aria-valuetext", "t = " + label);
    }
    scrubber.setValue(Numbers.fixed(thumb * Track.NOTCHES, 0));
    setPercent("--played", track.fraction(playback.time()));
    setPercent("--computed", history.isEmpty() ? 0 : track.fraction(history.last().time()));
  }

  private void setPercent(String property, double fraction) {
    scrubber.getStyle().setProperty(property, Numbers.fixed(100 * fraction, 1) + "%");
  }

  /** A phone has room for one row, so the rest of the buttons wait behind this one. */
  private static void toggleMore() {
    HTMLElement button = Dom.byId("timeline-more");
    Dom.setState(button, "aria-expanded", button.getAttribute("aria-expanded").equals("false"));
  }
}

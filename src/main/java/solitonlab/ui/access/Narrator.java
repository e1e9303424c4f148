package solitonlab.ui.access;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;

/** Keeps the wave's description current, and has screen readers say it when it is news. */
public final class Narrator {
  private static final int SETTLING_MILLISECONDS = 700;

  private final Lab lab;
  private final AnnouncementPolicy policy = new AnnouncementPolicy();
  private final Delay settling = new Delay(SETTLING_MILLISECONDS, this::describe);
  private @Nullable Frame seen;

  private Narrator(Lab lab) {
    this.lab = lab;
  }

  public static void install(Lab lab) {
    Narrator narrator = new Narrator(lab);
    lab.onRun(narrator.policy::forget);
    lab.onScenario(() -> narrator.seen = null);
    lab.onFrame(narrator::watch);
  }

  /** Playing, it looks now and then; paused, it waits until the user has stopped stepping. */
  private void watch() {
    Frame frame = lab.frame();
    if (lab.playback().isMoving()) {
      seen = null;
      if (!settling.isPending()) {
        settling.restart();
      }
    } else if (frame == null || !frame.equals(seen)) {
      // Frames are compared, not times: a change makes a new frame at the same time.
      seen = frame;
      settling.restart();
    }
  }

  private void describe() {
    Frame frame = lab.frame();
    Problem problem = lab.problem();
    WaveSummary summary =
        frame == null || problem == null
            ? null
            : WaveSummary.of(problem, ModelViews.of(lab.scenario()), frame, lab.wording().texts());
    String text = summary == null ? lab.wording().text("summary.nothing") : summary.text();
    Dom.setText(Dom.byId("wave-words"), text);
    Dom.setText(Dom.byId("help-wave"), text);
    Playback playback = lab.playback();
    boolean replay = playback.time() < playback.reached();
    double seconds = System.currentTimeMillis() / 1000.0;
    if (summary != null && policy.allows(summary.crests(), playback.isMoving(), replay, seconds)) {
      Dom.setText(Dom.byId("wave-voice"), text);
    }
  }
}

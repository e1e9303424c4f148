package solitonlab.ui.share;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import solitonlab.model.Problem;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.state.Notice;

/** Keeps a visitor on the page, and takes it back to its link once they have gone. */
final class Exhibit {
  private static final List<String> SIGNS_OF_LIFE =
      List.of("pointerdown", "pointermove", "keydown", "wheel", "input");
  private static final List<String> WAYS_OUT =
      List.of("contextmenu", "dragstart", "dragover", "drop", "paste");

  private final Lab lab;

  /** Waits for the visitor to leave; null outside an exhibit. */
  private @Nullable Delay idle;

  private String link = "";
  private boolean arriving = true;
  private boolean visited;

  private Exhibit(Lab lab) {
    this.lab = lab;
  }

  static void install(Lab lab) {
    Exhibit exhibit = new Exhibit(lab);
    lab.onLeap(leap -> exhibit.arriving = true);
    lab.onScenario(exhibit::follow);
    Dom.onClick("start-over", exhibit::startOver);
    SIGNS_OF_LIFE.forEach(type -> Dom.intercept(type, event -> exhibit.noteVisitor()));
    WAYS_OUT.forEach(type -> Dom.intercept(type, exhibit::bar));
    Dom.intercept("keydown", event -> exhibit.barShortcut((KeyboardEvent) event));
  }

  private void follow() {
    if (!arriving) {
      return;
    }
    arriving = false;
    visited = false;
    link = lab.link();
    if (idle != null) {
      idle.cancel();
      idle = null;
    }
    boolean exhibited = Exhibits.isOne(lab.scenario());

    if (exhibited) {
      idle = new Delay((int) (1000 * Exhibits.idleSeconds(lab.scenario())), this::rest);
      idle.restart();
      Dom.all(Dom.root(), "dialog[open]").forEach(dialog -> Dialogs.close(dialog.getId()));
      lab.playback().playOn();
    }
    if (exhibited || !lab.scenario().has(Exhibits.KEY)) {
      lab.notices().clear(Exhibits.KEY);
    } else {
      lab.notices()
          .show(
              Exhibits.KEY,
              Notice.warning(
                  Message.of("exhibit.unknown", Strings.excerpt(lab.view(Exhibits.KEY)))));
    }
  }

  private void noteVisitor() {
    if (idle != null) {
      visited = true;
      idle.restart();
    }
  }

  /** A run that repeats by itself is left to play, if nobody has touched it. */
  private void rest() {
    Problem problem = lab.problem();
    boolean repeats =
        problem != null && Double.isFinite(problem.end()) && lab.playback().isPlaying();
    if (visited || !repeats) {
      startOver();
    } else if (idle != null) {
      idle.restart();
    }
  }

  private void startOver() {
    lab.notices().all().keySet().forEach(lab.notices()::clear);
    lab.follow(link, Leap.START_OVER);
  }

  /** Undo would lead to an earlier visitor's edits, and the others to the browser's dialogs. */
  private void barShortcut(KeyboardEvent event) {
    if ((event.isCtrlKey() || event.isMetaKey())
        && List.of("z", "y", "s", "p", "o").contains(Strings.lowerCase(event.getKey()))) {
      bar(event);
    }
  }

  private void bar(Event event) {
    if (idle != null) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
}

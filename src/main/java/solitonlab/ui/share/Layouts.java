package solitonlab.ui.share;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Embedding;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.state.Notice;
import solitonlab.ui.state.PlaybackKeys;

/**
 * Marks the page as embedded, presented or exhibited, as the link says. The style sheet does the
 * rest.
 */
final class Layouts {
  static final String PRESENT = "present";

  private static final String SECOND_PLOT = "view";

  /** On top of the larger type, for the back of the room. */
  private static final double PLOT_MAGNIFICATION = 1.1;

  private final Lab lab;
  private final PlotArea plots;
  private String embed = "";
  private boolean presenting;
  private boolean folded;

  /** What the link showed when it was opened; null until then. */
  private @Nullable Scenario shared;

  private Layouts(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
  }

  static void install(Lab lab, PlotArea plots) {
    Layouts layouts = new Layouts(lab, plots);
    lab.onLeap(leap -> layouts.shared = leap == Leap.LINK ? null : layouts.shared);
    lab.onScenario(layouts::follow);
    Dom.onClick("embed-reset", layouts::reset);
    Dom.onClick("present", () -> layouts.present(!layouts.presenting));
    Dom.onClick(
        "share-present",
        () -> {
          Dialogs.close("share-dialog");
          layouts.present(true);
        });
    Dom.on(Dom.root(), "keydown", layouts::leaveOnEscape);
  }

  private void leaveOnEscape(Event event) {
    if (presenting
        && embed.isEmpty()
        && "Escape".equals(((KeyboardEvent) event).getKey())
        && !Dom.isIn(event, "dialog")) {
      present(false);
    }
  }

  /** Large type leaves little room, so a second plot that nobody chose is folded away meanwhile. */
  private void present(boolean on) {
    if (on && lab.view(SECOND_PLOT).isEmpty()) {
      folded = true;
      lab.setView(SECOND_PLOT, "none");
    } else if (!on && folded) {
      folded = false;
      lab.setView(SECOND_PLOT, lab.view(SECOND_PLOT).equals("none") ? "" : lab.view(SECOND_PLOT));
    }
    lab.setView(PRESENT, on ? "on" : "");
  }

  private void reset() {
    if (shared != null) {
      Dom.byId("play").focus();
      lab.open(shared);
    }
  }

  private void follow() {
    followPresentation();
    shared = shared == null ? lab.scenario() : shared;
    Dom.show(
        Dom.byId("embed-reset"),
        !lab.scenario().has(Lessons.STEP) && !shared.solved().equals(lab.scenario().solved()));
    Dom.toggleClass(Dom.root(), "has-note", lab.scenario().has("note"));
    Embedding read = Embedding.parse(lab.view(Embedding.KEY));
    if (read == null && !embed.equals(lab.view(Embedding.KEY))) {
      Message cause = Message.of("embed.unknown", Strings.excerpt(lab.view(Embedding.KEY)));
      lab.notices().show(Embedding.KEY, Notice.warning(cause));
    }
    embed = lab.view(Embedding.KEY);
    Embedding embedding = read == null ? new Embedding("full", List.of()) : read;
    Dom.root().setAttribute("data-embed", embedding.layout());
    boolean exhibited = Exhibits.isOne(lab.scenario());
    Dom.toggleClass(Dom.root(), "is-exhibit", exhibited);
    Dom.toggleClass(Dom.root(), "is-bare", embedding.isBare() || exhibited);
    // In a frame a long note scrolls, and so must be within the keyboard's reach.
    Dom.byId("story")
        .setAttribute("tabindex", !embed.isEmpty() && lab.scenario().has("note") ? "0" : "-1");
    for (HTMLElement row : Dom.all(Dom.byId("slider-rows"), ".parameter")) {
      Dom.toggleClass(row, "is-left-out", !embedding.shows(row.getAttribute("data-name")));
    }
    if (embedding.isBare()) {
      Dom.byId("embed-whole").setAttribute("href", "#" + Link.write(Sharing.portable(lab)));
    }
  }

  private void followPresentation() {
    boolean wanted = PlaybackKeys.isPresented(lab.scenario()) && !Exhibits.isOne(lab.scenario());
    if (wanted != presenting) {
      presenting = wanted;
      Dom.toggleClass(Dom.root(), "is-presenting", wanted);
      Dom.setState(Dom.byId("present"), "aria-pressed", wanted);
      plots.magnify(wanted ? PLOT_MAGNIFICATION : 1);
    }
  }
}

package solitonlab.ui.page;

import java.util.List;
import solitonlab.scenario.exporting.Embedding;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.PlainView;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.PlaybackKeys;

/**
 * Puts away the formulas of a {@link PlainView}, and the controls that a first visit can do
 * without. The style sheet says which those are. A lesson and a bare frame choose their own, and an
 * exhibit of any view is plain.
 */
public final class PlainScreen {
  private final Lab lab;
  private final PlotArea plots;
  private boolean wantsMore;
  private int openedRevision;

  private PlainScreen(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
  }

  public static void install(Lab lab, PlotArea plots) {
    PlainScreen screen = new PlainScreen(lab, plots);
    lab.onOpen(() -> screen.openedRevision = lab.revision());
    lab.onScenario(screen::follow);
    Dom.onClick("formulas", () -> screen.showFormulas(!screen.showsFormulas()));
    Dom.onClick("more-controls", screen::toggleMore);
    // Picking a plain view's equation must not hide the very menu that was used.
    Dom.on(
        Dom.byId("settings"),
        "change",
        event -> {
          if (Dom.isIn(event, "#equation-picker")
              && ModelViews.of(lab.scenario()) instanceof PlainView) {
            screen.showFormulas(true);
          }
        });
  }

  private boolean showsFormulas() {
    return lab.view(PlaybackKeys.FORMULAS).equals("on");
  }

  private void showFormulas(boolean on) {
    lab.setView(PlaybackKeys.FORMULAS, on ? "on" : "");
  }

  private void toggleMore() {
    wantsMore = !wantsMore;
    Dom.setState(Dom.byId("more-controls"), "aria-expanded", wantsMore);
    // A narrow timeline has a second row, which should not take another press.
    Dom.setState(Dom.byId("timeline-more"), "aria-expanded", wantsMore);
    follow();
    lab.redraw();
  }

  private void follow() {
    PlainView view = ModelViews.of(lab.scenario()) instanceof PlainView own ? own : null;
    Embedding embedding = Embedding.parse(lab.view(Embedding.KEY));
    boolean folded = view != null && !showsFormulas();
    boolean plain =
        Exhibits.isOne(lab.scenario())
            || (folded
                && !lab.scenario().has(Lessons.STEP)
                && (embedding == null || !embedding.isBare()));
    Dom.toggleClass(Dom.root(), "has-plain", view != null);
    Dom.toggleClass(Dom.root(), "hides-formulas", folded);
    Dom.toggleClass(Dom.root(), "is-plain", plain);
    Dom.toggleClass(Dom.root(), "is-spare", plain && !wantsMore);
    Dom.toggleClass(Dom.root(), "is-unedited", lab.revision() == openedRevision);
    Dom.setState(Dom.byId("formulas"), "aria-expanded", !folded);
    plots.offerFirst(view != null && plain ? view.plainTabs(lab.scenario()) : List.of());
  }
}

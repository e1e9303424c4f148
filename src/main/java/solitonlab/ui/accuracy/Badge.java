package solitonlab.ui.accuracy;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Throttle;

/**
 * The accuracy of the frame on screen. Where the panel is out of view, the timeline has its icon.
 */
final class Badge {
  /**
   * The check waits until the page has its first frames, and a drag or a burst of typing is over.
   */
  private static final int QUIET_MILLISECONDS = 350;

  private final Lab lab;
  private final AccuracyWatch watch;
  private final HTMLElement button = Dom.byId("badge");
  private final HTMLElement icon = Dom.byId("badge-icon");
  private final HTMLElement tick = Dom.byId("badge-tick");
  private final Delay quiet = new Delay(QUIET_MILLISECONDS, this::update);
  private final WarningList warnings;
  private final TrialButton trial;

  private Badge(Lab lab, AccuracyWatch watch) {
    this.lab = lab;
    this.watch = watch;
    warnings = new WarningList(lab, "warnings", button::focus);
    trial = new TrialButton(lab, watch, "badge-try", button);
    for (HTMLElement small : List.of(icon, tick)) {
      small.appendChild(Dom.find(button, ".grades").cloneNode(true));
      Dom.byId("timeline").appendChild(small);
    }
  }

  static void install(Lab lab, AccuracyWatch watch) {
    Badge badge = new Badge(lab, watch);
    Throttle update = new Throttle(badge::update);
    lab.onRun(badge.quiet::restart);
    lab.onSetUp(
        () -> {
          if (watch.trial().applies()) {
            badge.quiet.restart();
          }
        });
    lab.onHistory(
        () -> {
          if (lab.history().size() == 1) {
            badge.quiet.restart();
          }
        });
    lab.onRun(badge::update);
    lab.wording().onChange(badge::update);
    lab.onFrame(update::request);
    watch.onChange(update::request);
  }

  private void update() {
    // A page that hides the badge is spared the work.
    if (!quiet.isPending()
        && watch.needsStarting()
        && button.getOffsetWidth() + icon.getOffsetWidth() + tick.getOffsetWidth() > 0) {
      watch.start();
    }
    if (!quiet.isPending()) {
      watch.trial().inspectSetUp();
    }
    AccuracyGrade verdict = AccuracyGrade.of(lab, watch);
    String headline = lab.wording().text(verdict.headlineId());
    button.setAttribute("data-grade", verdict.grade());
    for (HTMLElement small : List.of(icon, tick)) {
      small.setAttribute("data-grade", verdict.grade());
      Dom.setLabel(small, headline);
    }
    Dom.setText(Dom.byId("badge-headline"), headline);
    Dom.setText(Dom.byId("badge-detail"), lab.wording().text(verdict.detail()));
    warnings.show(watch);
    trial.show();
  }
}

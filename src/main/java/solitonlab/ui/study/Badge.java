package solitonlab.ui.study;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.analysis.Warning;
import solitonlab.scenario.study.Remedies;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The accuracy of the frame on screen, and the run's warnings with their remedies. */
final class Badge {
  /**
   * The check waits until the page has its first frames, and a drag or a burst of typing is over.
   */
  private static final int QUIET_MILLISECONDS = 350;

  private final Lab lab;
  private final AccuracyWatch watch;
  private final HTMLElement button = Dom.byId("badge");
  private final HTMLElement list = Dom.byId("warnings");
  private final Delay quiet = new Delay(QUIET_MILLISECONDS, this::update);
  private List<Warning> shown = List.of();
  private String language = "";

  private Badge(Lab lab, AccuracyWatch watch) {
    this.lab = lab;
    this.watch = watch;
  }

  static void install(Lab lab, AccuracyWatch watch) {
    Badge badge = new Badge(lab, watch);
    Throttle update = new Throttle(badge::update);

    lab.onRun(badge.quiet::restart);
    lab.onRun(badge::update);
    lab.onLanguage(badge::update);
    lab.onFrame(update::request);
    watch.onChange(update::request);
  }

  private void update() {
    // A page that hides the badge is spared the work.
    if (!quiet.isPending() && button.getOffsetWidth() > 0) {
      watch.ensureStarted();
    }
    Verdict verdict = Verdict.of(lab, watch);
    button.setAttribute("data-grade", verdict.grade());
    Dom.setText(Dom.byId("badge-headline"), lab.text(verdict.headlineId()));
    Dom.setText(Dom.byId("badge-detail"), lab.text(verdict.detail()));
    List<Warning> warnings =
        watch.warnings(Math.max(lab.playback().reached(), lab.playback().time()));
    if (!warnings.equals(shown) || !language.equals(lab.language())) {
      shown = warnings;
      language = lab.language();
      Dom.clear(list);
      warnings.forEach(this::add);
    }
  }

  private void add(Warning warning) {
    HTMLElement item = Dom.append(list, "div", "doubt", "");
    Dom.append(item, "p", "", lab.text(warning.message()));
    if (!warning.remedy().isEmpty()) {
      Dom.onClick(
          Dom.append(item, "button", "", lab.text(Remedies.label(warning.remedy()))),
          () -> {
            // This button is about to go, and the focus must not go with it.
            button.focus();
            lab.edit(Remedies.apply(lab.scenario(), warning.remedy()));
          });
    }
  }
}

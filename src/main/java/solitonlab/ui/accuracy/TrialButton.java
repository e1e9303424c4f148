package solitonlab.ui.accuracy;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Starts or stops the {@link TrialRun}, and shows only while there is one to start or stop. */
final class TrialButton {
  private final Lab lab;
  private final AccuracyWatch watch;
  private final HTMLElement button;
  private final HTMLElement nextFocus;

  /** When the button is hidden, the keyboard's focus moves to the last argument. */
  TrialButton(Lab lab, AccuracyWatch watch, String id, HTMLElement nextFocus) {
    this.lab = lab;
    this.watch = watch;
    this.nextFocus = nextFocus;
    button = Dom.byId(id);
    Dom.onClick(button, this::press);
  }

  void show() {
    boolean offered = isRunning() || watch.offersTrial();
    if (!offered && Dom.hasFocus(button)) {
      nextFocus.focus();
    }
    Dom.show(button, offered);
    Dom.setText(button, lab.wording().text(isRunning() ? "accuracy.stop" : "accuracy.try"));
  }

  private void press() {
    if (isRunning()) {
      watch.trial().stop();
    } else {
      watch.trial().start();
    }
    show();
  }

  private boolean isRunning() {
    return watch.trial().standing() == TrialRun.Standing.RUNNING;
  }
}

package solitonlab.ui.accuracy;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Starts or stops the {@link TrialRun}, and shows only while there is one to start or stop. */
final class TrialButton {
  private final Lab lab;
  private final AccuracyWatch watch;
  private final HTMLElement button;
  private final HTMLElement heir;

  /** The heir takes the focus when the button goes. */
  TrialButton(Lab lab, AccuracyWatch watch, String id, HTMLElement heir) {
    this.lab = lab;
    this.watch = watch;
    this.heir = heir;
    button = Dom.byId(id);
    Dom.onClick(button, this::press);
  }

  void show() {
    boolean offered = isRunning() || watch.offersTrial();
    if (!offered && Dom.hasFocus(button)) {
      heir.focus();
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

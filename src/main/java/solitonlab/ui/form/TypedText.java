package solitonlab.ui.form;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/**
 * A box whose text is applied as it is typed. One visit to the box makes one undo step. Each text
 * is applied to the scenario as it was before the typing began, so that a half-typed text has no
 * lasting effect on other keys.
 */
final class TypedText {
  private static final int PAUSE_MILLISECONDS = 280;

  private final Lab lab;
  private final HTMLElement box;
  private final BiFunction<Scenario, String, Scenario> edit;
  private final Delay pause = new Delay(PAUSE_MILLISECONDS, this::paused);
  private @Nullable String known;
  private Scenario before = Scenario.DEFAULT;
  private @Nullable Scenario made;
  private boolean applying;
  private boolean typing;
  private boolean postponed;

  TypedText(Lab lab, HTMLElement box, BiFunction<Scenario, String, Scenario> edit) {
    this.lab = lab;
    this.box = box;
    this.edit = edit;
    Dom.on(box, "input", event -> pause.restart());
    Dom.on(box, "blur", event -> finish());
    Dom.onEnter(box, this::finish);
  }

  /** Follows the scenario, but never rewrites what the user is typing. */
  void show(String text) {
    if (!applying && !text.equals(known)) {
      pause.cancel();
      postponed = false;
      Dom.setValue(box, text);
    }
    known = text;
  }

  /** An emptied box that means another model would take the form away, and so waits for Enter. */
  private void paused() {
    postponed =
        Dom.value(box).isBlank()
            && !edit.apply(lab.scenario(), "").model().equals(lab.scenario().model());
    if (!postponed) {
      apply();
    }
  }

  private void apply() {
    applying = true;
    typing = true;
    before = lab.scenario().solved().equals(made) ? before : lab.scenario();
    lab.edit(
        edit.apply(lab.scenario().solving(before), Dom.value(box).replace('\n', ' ')), "typing");
    made = lab.scenario().solved();
    applying = false;
  }

  private void finish() {
    pause.flush();
    if (postponed) {
      postponed = false;
      apply();
    }
    if (typing) {
      typing = false;
      lab.endGesture();
    }
  }
}

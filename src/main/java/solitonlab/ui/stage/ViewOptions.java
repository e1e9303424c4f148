package solitonlab.ui.stage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.model.FieldSpec;
import solitonlab.model.Problem;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.CrestTracks;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** The menu of view settings. Each of its inputs names the link key that it edits. */
final class ViewOptions {
  private final Lab lab;
  private final HTMLElement menu = Dom.byId("view-menu");
  private final HTMLElement button = Dom.byId("view-options");
  private final List<HTMLInputElement> inputs = new ArrayList<>();
  private boolean isOpen;
  private @Nullable Scene scene;

  ViewOptions(Lab lab) {
    this.lab = lab;
    for (HTMLElement element : Dom.all(menu, "[data-key]")) {
      HTMLInputElement input = (HTMLInputElement) element;
      inputs.add(input);
      Dom.on(input, isBox(input) ? "change" : "input", event -> store(input));
    }
    Dom.onClick(button, () -> setOpen(!isOpen));
    Dom.onClick("view-follow", this::followTallest);
    HTMLElement holder = Dom.byId("view-options-holder");
    Dom.on(holder, "keydown", event -> closeOnEscape((KeyboardEvent) event));
    for (String type : List.of("pointerdown", "focusin")) {
      Dom.on(Dom.root(), type, event -> setOpen(isOpen && Dom.isIn(event, "#view-options-holder")));
    }
  }

  void update(Scene current, String tabName) {
    scene = current;
    if (!isOpen) {
      return;
    }
    ViewSettings view = current.view();
    offerSecondField(current.problem());
    for (HTMLInputElement input : inputs) {
      String text = lab.view(input.getAttribute("data-key"));
      if (isBox(input)) {
        String on = input.getAttribute("data-on");
        input.setChecked(
            on.isEmpty()
                ? !text.equals("off")
                : text.equals(on) || (on.equals("on") && text.equals("heights")));
      } else if (HTMLDocument.current().getActiveElement() != input) {
        input.setValue(text);
      }
    }
    Dom.input("view-turn").setValue(Numbers.shortest(view.turn()));
    Dom.input("view-tilt").setValue(Numbers.shortest(view.tilt()));

    Dom.show(Dom.byId("view-section-row"), current.isMap());
    Dom.show(Dom.byId("view-probe-row"), view.showsProbe() && !current.hasGauges());
    Dom.show(
        Dom.byId("view-camera-rows"),
        tabName.equals("surface") || (current.isMap() && view.isOn(ViewKey.TILTED)));
  }

  private void offerSecondField(Problem problem) {
    Dom.show(Dom.byId("view-field-row"), problem.shownCount() > 1);
    FieldSpec other = problem.spec(problem.shownCount() > 1 ? 1 : 0);
    Dom.byId("view-field").setAttribute("data-on", other.name());
    Dom.setText(
        Dom.byId("view-field-name"),
        lab.wording().text("view.option.field", other.symbol(), problem.spec(0).symbol()));
  }

  private void setOpen(boolean open) {
    if (open != isOpen) {
      isOpen = open;
      Dom.show(menu, open);
      Dom.setState(button, "aria-expanded", open);
      lab.redraw();
    }
  }

  private void closeOnEscape(KeyboardEvent event) {
    if (isOpen && event.getKey().equals("Escape")) {
      event.stopPropagation();
      setOpen(false);
      button.focus();
    }
  }

  /** A box whose "on" is empty is ticked by default, and stores "off". */
  private void store(HTMLInputElement input) {
    String text = input.getValue().trim();
    if (isBox(input)) {
      String on = input.getAttribute("data-on");
      text = input.isChecked() ? on : on.isEmpty() ? "off" : "";
    }
    lab.setView(input.getAttribute("data-key"), text);
  }

  private void followTallest() {
    if (scene == null) {
      return;
    }
    List<CrestTracks.Measured> crests = scene.measures().tracks().now(scene.unhurried());
    if (crests.isEmpty() || Double.isNaN(crests.get(0).speed())) {
      lab.notices().show("view", Notice.info(Message.of("view.follow.none")));
    } else {
      lab.setView(ViewKey.SPEED.key(), Numbers.significant(crests.get(0).speed(), 3));
    }
  }

  private static boolean isBox(HTMLInputElement input) {
    return input.getType().equals("checkbox");
  }
}

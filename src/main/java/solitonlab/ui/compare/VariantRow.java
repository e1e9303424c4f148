package solitonlab.ui.compare;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import solitonlab.model.NamedMethod;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.Rivals;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;

/** The controls of one compared run: a menu of methods, and its changes as text. */
final class VariantRow {
  private static final int TYPING_MILLISECONDS = 400;

  private final Lab lab;
  private final int index;
  private final HTMLElement root = Dom.fromTemplate("variant-template");
  private final HTMLSelectElement menu = (HTMLSelectElement) Dom.find(root, "select");
  private final HTMLInputElement text = (HTMLInputElement) Dom.find(root, "input");
  private final HTMLElement mistake = Dom.find(root, ".mistake");
  private final HTMLElement remove = Dom.find(root, "button");
  private final Delay typing;
  private List<NamedMethod> offered = List.of();

  VariantRow(Lab lab, int index) {
    this.lab = lab;
    this.index = index;
    Dom.byId("variants").appendChild(root);
    root.setAttribute("id", "variant-" + index);
    mistake.setAttribute("id", "variant-mistake-" + index);
    text.setAttribute("aria-describedby", "variant-mistake-" + index + " compare-help");
    Dom.toggleClass(Dom.find(root, ".swatch"), "rival-" + index, true);

    typing = new Delay(TYPING_MILLISECONDS, () -> replace(new Variant(text.getValue())));
    Dom.on(text, "input", event -> typing.restart());
    Dom.on(text, "change", event -> typing.flush());
    Dom.on(menu, "change", event -> choose());
    Dom.onClick(remove, this::remove);
    lab.wording().onChange(this::translate);
  }

  void show(@Nullable Variant variant) {
    Dom.show(root, variant != null);
    if (variant == null) {
      typing.cancel();
      return;
    }
    offer(rivals().offered());
    boolean emptied = text.getValue().isBlank() && variant.text().equals(",");
    if (!typing.isPending() && !emptied && !text.getValue().equals(variant.text())) {
      text.setValue(variant.text());
    }
    menu.setValue(usualId(variant));
  }

  void complain(String message) {
    Dom.say(mistake, message);
    Dom.setState(text, "aria-invalid", !message.isEmpty());
  }

  void focus() {
    menu.focus();
  }

  private void offer(List<NamedMethod> rivals) {
    if (!rivals.equals(offered)) {
      offered = rivals;
      Dom.all(menu, ".rival").forEach(HTMLElement::delete);
      for (NamedMethod rival : rivals) {
        Dom.append(menu, "option", "rival", RunNames.of(lab.wording().texts(), rival))
            .setAttribute("value", rival.id());
      }
    }
  }

  /** The menu's entry for a run that names one of its methods, or "" for any other. */
  private String usualId(Variant variant) {
    try {
      Scenario run = variant.applyTo(lab.scenario());
      for (NamedMethod rival : offered) {
        boolean named = false;
        boolean fits = true;
        for (Map.Entry<String, String> key : rival.allKeys().entrySet()) {
          named |= variant.changes().containsKey(key.getKey());
          fits &= run.get(key.getKey()).equals(key.getValue());
        }
        if (named && fits) {
          return rival.id();
        }
      }
      return "";
    } catch (InputException e) {
      return "";
    }
  }

  private void choose() {
    NamedMethod solver = NamedMethod.withId(offered, menu.getValue());
    replace(solver == null ? rivals().custom() : Variant.using(solver, lab.scenario()));
  }

  private Rivals rivals() {
    return ModelViews.of(lab.scenario()).rivals(lab.scenario());
  }

  private void replace(Variant variant) {
    List<Variant> variants = Variant.all(lab.scenario());
    if (index < variants.size()) {
      variants.set(index, variant);
      lab.edit(Variant.write(lab.scenario(), variants));
    }
  }

  private void remove() {
    List<Variant> variants = Variant.all(lab.scenario());
    variants.remove(index);
    Scenario next = Variant.write(lab.scenario(), variants);
    boolean orphaned = variants.isEmpty() && lab.view(ViewKey.TAB.key()).equals(CompareView.TAB);
    lab.edit(orphaned ? next.without(ViewKey.TAB.key()).without(CompareView.SCALE_KEY) : next);
    Dom.byId("compare-add").focus();
  }

  private void translate() {
    String number = "" + (index + 2);
    offered = List.of();
    Dom.translate(root, lab.wording().texts());
    menu.setAttribute("aria-label", lab.wording().text("compare.method", number));
    text.setAttribute("aria-label", lab.wording().text("compare.changes", number));
    Dom.setLabel(remove, lab.wording().text("compare.remove", number));
  }
}

package solitonlab.ui.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;

/** One parameter: its slider, its value and, on request, the ends of its range. */
final class ParameterRow {
  private static final List<String> PARTS = List.of(".value", ".from", ".to");

  private final Lab lab;
  private final String name;
  private final String key;
  private final HTMLElement element = Dom.fromTemplate("parameter-template");
  private final HTMLElement slider = Dom.find(element, ".slider");
  private final List<TypedText> parts = new ArrayList<>();
  private final MistakeNote note;
  private @Nullable Parameter parameter;

  ParameterRow(Lab lab, String name, String idPrefix) {
    this.lab = lab;
    this.name = name;
    this.key = Scenario.parameterKey(name);
    element.setAttribute("data-name", name);
    slider.setAttribute("id", idPrefix + name);
    HTMLElement label = Dom.find(element, "label");
    label.setAttribute("for", idPrefix + name);
    label.setAttribute("title", name);
    note = new MistakeNote(lab, Dom.find(element, ".mistake"), Dom.find(element, ".value"));
    for (String selector : PARTS) {
      int index = parts.size();
      parts.add(
          new TypedText(
              lab,
              Dom.find(element, selector),
              (scenario, text) -> withPart(scenario, index, text)));
    }
    Dom.on(slider, "input", event -> slide());
    Dom.on(slider, "change", event -> lab.endGesture());
    Dom.onClick(Dom.find(element, ".more"), this::toggleRange);
    Dom.onClick(Dom.find(element, ".remove"), this::remove);
    Dom.translate(element, lab.wording().texts());
  }

  HTMLElement element() {
    return element;
  }

  /** The parameter is null if its text has a mistake. */
  void show(@Nullable Parameter current, @Nullable InputException mistake) {
    parameter = current;
    List<String> texts = texts(lab.scenario());
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).show(texts.get(i));
    }
    relabel();
    boolean slides = current != null && current.isSlider();
    Dom.show(slider, slides);
    Dom.toggleClass(element, "fixed", !slides);
    Dom.toggleClass(element, "unused", current != null && !current.isMentionedIn(lab.scenario()));
    if (current != null && slides) {
      slider.setAttribute("min", Numbers.shortest(current.min()));
      slider.setAttribute("max", Numbers.shortest(current.max()));
      slider.setAttribute("step", Numbers.shortest(current.step()));
      Dom.setValue(slider, Numbers.shortest(current.value()));
      Dom.setText(Dom.find(element, ".shown"), Numbers.significant(current.value(), 4));
    }
    note.show(mistake, lab.scenario().get(key));
  }

  void relabel() {
    String label = SliderNames.of(lab, name);
    Dom.setText(Dom.find(element, "label"), label);
    Dom.find(element, ".value")
        .setAttribute("aria-label", lab.wording().text("parameter.value", label));
    Dom.setLabel(Dom.find(element, ".more"), lab.wording().text("parameter.range", label));
  }

  /** The value, least and greatest, as typed. */
  private List<String> texts(Scenario scenario) {
    List<String> texts = new ArrayList<>(Strings.split(scenario.get(key), ':'));
    while (texts.size() < PARTS.size()) {
      texts.add("");
    }
    return texts;
  }

  private Scenario withPart(Scenario scenario, int index, String text) {
    if (!scenario.has(key)) {
      return scenario;
    }
    List<String> texts = texts(scenario);
    texts.set(index, text.replace(":", ""));
    String range = texts.get(1) + ":" + texts.get(2);
    return scenario.with(key, texts.get(0) + (range.equals(":") ? "" : ":" + range));
  }

  private void slide() {
    if (parameter != null) {
      lab.edit(parameter.set(lab.scenario(), Dom.number(slider)), key);
    }
  }

  private void remove() {
    Dom.byId("use-frame").focus();
    lab.edit(lab.scenario().without(key));
  }

  private void toggleRange() {
    HTMLElement range = Dom.find(element, ".range");
    boolean open = range.hasAttribute("hidden");
    Dom.show(range, open);
    Dom.setState(Dom.find(element, ".more"), "aria-expanded", open);
  }
}

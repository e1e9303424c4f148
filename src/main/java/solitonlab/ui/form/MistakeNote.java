package solitonlab.ui.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.formula.lex.FormulaException;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.NewSlider;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.edit.WholeEquations;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The message under a field: the cause, the place in the formula, and perhaps a way out. */
final class MistakeNote {
  /** How many letters show on each side of the place. */
  private static final int CONTEXT = 14;

  private final Lab lab;
  private final HTMLElement note;
  private final HTMLElement control;
  private final HTMLElement offer;
  private Runnable remedy = () -> {};

  /** What the field held when it last had no mistake. */
  private String soundText = "";

  /** What the field showed then, which is the default if it held nothing. */
  private String shownText = "";

  MistakeNote(Lab lab, HTMLElement note, HTMLElement control) {
    this.lab = lab;
    this.note = note;
    this.control = control;
    this.offer = Dom.find(note, "button");
    Dom.onClick(offer, () -> remedy.run());
  }

  /** To be called when an edit of the field begins, with its text if it has been given one. */
  void remember(String text) {
    if (!"true".equals(control.getAttribute("aria-invalid"))) {
      soundText = text;
      shownText = Dom.value(control);
    }
  }

  void show(@Nullable InputException mistake, String text) {
    Dom.show(note, mistake != null);
    Dom.setState(control, "aria-invalid", mistake != null);
    Dom.setText(Dom.find(note, "p"), mistake == null ? "" : lab.wording().text(mistake.reason()));
    HTMLElement excerpt = Dom.find(note, "code");
    Dom.clear(excerpt);
    Dom.show(offer, false);
    Scenario kept = mistake == null ? null : lab.withKeptStart(lab.scenario());
    if (kept != null) {
      offer(lab.wording().text("form.keepShape"), () -> edit(kept));
    } else if (mistake != null
        && List.of("soliton.noHump", "soliton.noTrough").contains(mistake.reason().id())) {
      offerToTurnOver();
    }
    if (mistake instanceof FormulaException formula) {
      mark(excerpt, text, formula.position(), formula.length());
      offerFor(formula, text);
    } else if (mistake != null
        && mistake.reason().id().equals("setup.notReal")
        && text.contains("asech")) {
      // With a parameter a, that is a·sech and no inverse.
      offerSlider("a", text, text.indexOf("asech"));
    } else if (mistake != null && mistake.reason().id().equals("pde.withKey")) {
      String key = mistake.reason().arguments().get(0);
      offer(lab.wording().text("form.removeKey", key), () -> edit(lab.scenario().without(key)));
    }
  }

  /** Textbooks differ in the signs of KdV, and so in which way its solitons point. */
  private void offerToTurnOver() {
    Scenario turned = SolitonTerms.of(lab.scenario()).upsideDown();
    if (Setup.mistakes(turned).isEmpty()) {
      offer(lab.wording().text("form.turnOver"), () -> edit(turned));
    }
  }

  private void offerFor(FormulaException mistake, String text) {
    String name = mistake.unknownName();
    if (name != null) {
      offerSlider(name, text, mistake.position());
    } else if (mistake.findsDerivative() && WholeEquation.in(lab.scenario().model()) != null) {
      offer(
          lab.wording().text("pde.move"),
          () -> {
            lab.edit(WholeEquations.moved(lab.scenario(), mistake.key(), soundText));
            EquationOpener.open(lab);
          });
    }
  }

  private void offerSlider(String name, String text, int position) {
    double replaced = NewSlider.replaced(shownText, text, position);
    if (!lab.scenario().parameters().contains(name)) {
      offer(
          lab.wording().text("form.makeSlider", name),
          () -> edit(NewSlider.add(lab.scenario(), name, replaced)));
    }
  }

  private void offer(String label, Runnable action) {
    remedy = action;
    Dom.setText(offer, label);
    Dom.show(offer, true);
  }

  private void edit(Scenario mended) {
    lab.edit(mended);
    control.focus();
  }

  private static void mark(HTMLElement excerpt, String text, int position, int length) {
    if (position < 0 || position > text.length() || text.isEmpty()) {
      return;
    }
    int end = Math.min(text.length(), position + Math.min(length, 2 * CONTEXT));
    int from = Math.max(0, position - CONTEXT);
    int to = Math.min(text.length(), end + CONTEXT);
    Dom.append(excerpt, "span", "", (from > 0 ? "…" : "") + text.substring(from, position));
    Dom.append(excerpt, "mark", "", end > position ? text.substring(position, end) : " ");
    Dom.append(excerpt, "span", "", text.substring(end, to) + (to < text.length() ? "…" : ""));
  }
}

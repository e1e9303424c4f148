package solitonlab.ui.form;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.formula.FormulaException;
import solitonlab.scenario.edit.Edits;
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
  private @Nullable String unknownName;

  MistakeNote(Lab lab, HTMLElement note, HTMLElement control) {
    this.lab = lab;
    this.note = note;
    this.control = control;
    this.offer = Dom.find(note, "button");
    Dom.onClick(offer, this::addParameter);
  }

  void show(@Nullable InputException mistake, String text) {
    Dom.show(note, mistake != null);
    control.setAttribute("aria-invalid", String.valueOf(mistake != null));
    Dom.setText(Dom.find(note, "p"), mistake == null ? "" : lab.text(mistake.reason()));
    HTMLElement excerpt = Dom.find(note, "code");
    Dom.clear(excerpt);
    unknownName = null;
    if (mistake instanceof FormulaException formula) {
      unknownName = formula.unknownName();
      mark(excerpt, text, formula.position(), formula.length());
    }
    Dom.show(offer, unknownName != null);
    if (unknownName != null) {
      Dom.setText(offer, lab.text("form.makeSlider", unknownName));
    }
  }

  private void addParameter() {
    if (unknownName != null) {
      lab.edit(Edits.addParameter(lab.scenario(), unknownName));
      control.focus();
    }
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

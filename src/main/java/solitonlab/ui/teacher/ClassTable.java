package solitonlab.ui.teacher;

import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.ClassResults;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.text.Texts;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.WorkView;
import solitonlab.ui.share.Downloads;

/** One activity's hand-ins: a row for each student, and under each question its counts. */
record ClassTable(Texts texts, ClassResults results) {
  HTMLElement element(Consumer<HandIn> remove) {
    HTMLElement section = Dom.fromTemplate("class-template");
    Dom.translate(section, texts);
    String title = results.title().isBlank() ? texts.get("activity.untitled") : results.title();
    Dom.setText(Dom.find(section, "h3"), title);
    Dom.find(section, ".scroller").setAttribute("aria-label", title);
    HTMLElement head = Dom.find(section, "thead tr");
    HTMLElement counts = Dom.find(section, ".counts");
    for (HandIn.Reply question : results.questions()) {
      Dom.append(head, "th", "", question.step() + ". " + question.question())
          .setAttribute("scope", "col");
      writeCounts(Dom.append(counts, "td", "", ""), question);
    }
    Dom.append(head, "td", "", "");
    Dom.append(counts, "td", "", "");
    boolean measured = false;
    for (HandIn handIn : results.handIns()) {
      writeRow(Dom.append(Dom.find(section, "tbody"), "tr", "student", ""), handIn, remove);
      measured |= !handIn.table().isEmpty();
    }
    Dom.show(Dom.find(section, ".measurements"), measured);
    Dom.onClick(
        Dom.find(section, ".answers"),
        () -> save(FileNames.of(title, "-answers.csv"), results.answers()));
    Dom.onClick(
        Dom.find(section, ".measurements"),
        () -> save(FileNames.of(title, "-measurements.csv"), results.measurements()));
    return section;
  }

  private void writeCounts(HTMLElement cell, HandIn.Reply question) {
    for (int i = 0; i < question.options().size(); i++) {
      writeCount(cell, results.count(question.step(), "" + (i + 1)), question.options().get(i));
    }
    int right = results.count(question.step(), Verdict.RIGHT);
    int wrong = results.count(question.step(), Verdict.WRONG);
    if (question.options().isEmpty() && right + wrong > 0) {
      writeCount(cell, right, texts.get("summary.right"));
      writeCount(cell, wrong, texts.get("summary.wrong"));
    }
  }

  private void writeCount(HTMLElement cell, int count, String what) {
    HTMLElement line = Dom.append(cell, "p", "count", "");
    line.getStyle().setProperty("--share", 100 * count / results.handIns().size() + "%");
    Dom.append(line, "b", "", "" + count);
    Dom.append(line, "span", "", what);
  }

  private void writeRow(HTMLElement row, HandIn handIn, Consumer<HandIn> remove) {
    HTMLElement name = Dom.append(row, "th", "", handIn.name().isBlank() ? "?" : handIn.name());
    name.setAttribute("scope", "row");
    if (!handIn.table().isEmpty()) {
      Dom.append(name, "small", "hint", texts.get("class.measured", "" + handIn.table().size()));
    }
    Dom.append(row, "td", "", handIn.count(Verdict.RIGHT) + "/" + results.judgedCount());
    for (HandIn.Reply question : results.questions()) {
      HTMLElement cell = Dom.append(row, "td", "", "");
      HandIn.Reply reply = handIn.reply(question.step());
      if (reply != null) {
        WorkView.writeAnswer(cell, reply, texts);
      }
    }
    HTMLElement button = Dom.append(Dom.append(row, "td", "", ""), "button", "icon close", "");
    Dom.setLabel(button, texts.get("class.remove", handIn.name()));
    Dom.onClick(button, () -> remove.accept(handIn));
  }

  private static void save(String name, TextTable table) {
    Downloads.saveTable(name, table, Dom.input("class-commas").isChecked());
  }
}

package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.AskedQuestion;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.scenario.results.ClassCsv;
import solitonlab.scenario.results.ClassResults;
import solitonlab.scenario.results.Column;
import solitonlab.scenario.results.Student;
import solitonlab.text.EnumWords;
import solitonlab.text.Texts;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.LocalTime;
import solitonlab.ui.lesson.WorkView;
import solitonlab.ui.share.Downloads;

/** One activity's hand-ins: a row for each student, and under each question its counts. */
record ClassTable(Texts texts, ClassResults results, Consumer<HandIn> remove) {
  HTMLElement element() {
    HTMLElement section = Dom.fromTemplate("class-template");
    Dom.translate(section, texts);
    String title = results.title();
    Dom.setText(Dom.find(section, "h3"), title);
    Dom.setText(
        Dom.find(section, ".counts small"),
        texts.get("class.students", "" + results.students().size()));
    Dom.find(section, ".scroller").setAttribute("aria-label", title);
    HTMLElement head = Dom.find(section, "thead tr");
    HTMLElement counts = Dom.find(section, ".counts");
    for (Column column : results.columns()) {
      Dom.append(head, "th", "", column.number() + ". " + column.asked().quote())
          .setAttribute("scope", "col");
      writeCounts(Dom.append(counts, "td", "", ""), column);
      writeChange(Dom.find(section, ".changes"), column);
    }
    Dom.append(head, "td", "", "");
    Dom.append(counts, "td", "", "");
    HTMLElement body = Dom.find(section, "tbody");
    boolean measured = false;
    for (Student student : results.students()) {
      writeStudent(body, student);
      measured |= !student.latest().table().isEmpty();
    }
    Dom.show(Dom.find(section, ".changes"), Dom.find(section, ".changes").hasChildNodes());
    Dom.show(Dom.find(section, ".measurements"), measured);
    Dom.onClick(
        Dom.find(section, ".answers"),
        () -> save(FileNames.of(title, "-answers.csv"), ClassCsv.answers(results)));
    Dom.onClick(
        Dom.find(section, ".measurements"),
        () -> save(FileNames.of(title, "-measurements.csv"), ClassCsv.measurements(results)));
    return section;
  }

  private void writeChange(HTMLElement holder, Column column) {
    if (column.change() == Column.Change.NONE) {
      return;
    }
    HTMLElement line =
        Dom.append(
            holder,
            "p",
            "",
            texts.get("class.change." + EnumWords.of(column.change()), "" + column.number()));
    for (AskedQuestion other : column.otherVersions()) {
      List<String> differences = new ArrayList<>();
      if (!other.quote().equals(column.asked().quote())) {
        differences.add(other.quote());
      }
      if (!other.form().options().equals(column.asked().form().options())) {
        differences.addAll(other.form().options());
      }
      String text =
          differences.isEmpty()
              ? texts.get("class.sameWords")
              : texts.get("class.before", String.join(" / ", differences));
      Dom.append(line, "span", "", " " + text);
    }
  }

  private void writeCounts(HTMLElement cell, Column column) {
    List<String> options = column.asked().form().options();
    for (int i = 0; i < options.size(); i++) {
      writeCount(cell, column.count("" + (i + 1)), options.get(i));
    }
    int right = column.count(Verdict.RIGHT);
    int wrong = column.count(Verdict.WRONG);
    if (options.isEmpty() && right + wrong > 0) {
      writeCount(cell, right, texts.get("summary.right"));
      writeCount(cell, wrong, texts.get("summary.wrong"));
    }
    if (column.countOutdated() > 0) {
      writeCount(cell, column.countOutdated(), texts.get("class.standing.outdated"));
    }
  }

  private void writeCount(HTMLElement cell, int count, String what) {
    HTMLElement line = Dom.append(cell, "p", "count", "");
    line.getStyle().setProperty("--share", 100 * count / results.students().size() + "%");
    Dom.append(line, "b", "", "" + count);
    Dom.append(line, "span", "", what);
  }

  private void writeStudent(HTMLElement body, Student student) {
    HTMLElement name = writeRow(Dom.append(body, "tr", "student", ""), student.latest());
    if (results.hasNamesake(student)) {
      Dom.append(name, "small", "doubt", texts.get("class.namesake"));
    }
    List<String> others = results.othersOnWork(student);
    if (!others.isEmpty()) {
      Dom.append(name, "small", "doubt", texts.get("class.sameWork", String.join(", ", others)));
    }
    List<HTMLElement> earlier = new ArrayList<>();
    for (HandIn handIn : student.earlier()) {
      HTMLElement row = Dom.append(body, "tr", "earlier", "");
      Dom.append(writeRow(row, handIn), "small", "", texts.get("class.notCounted"));
      Dom.show(row, false);
      earlier.add(row);
    }
    if (!earlier.isEmpty()) {
      HTMLElement button =
          Dom.append(name, "button", "quiet", texts.get("class.earlier", "" + earlier.size()));
      button.setAttribute("aria-expanded", "false");
      Dom.onClick(
          button,
          () -> {
            boolean opens = earlier.get(0).hasAttribute("hidden");
            Dom.setState(button, "aria-expanded", opens);
            earlier.forEach(row -> Dom.show(row, opens));
          });
    }
  }

  /** Returns the cell with the name. */
  private HTMLElement writeRow(HTMLElement row, HandIn handIn) {
    HTMLElement name = Dom.append(row, "th", "", "");
    name.setAttribute("scope", "row");
    Dom.append(name, "span", "name", handIn.name().isBlank() ? "?" : handIn.name());
    Dom.append(name, "small", "hint", LocalTime.of(handIn.time()));
    if (!handIn.table().isEmpty()) {
      Dom.append(name, "small", "hint", texts.get("class.measured", "" + handIn.table().size()));
    }
    List<Column.Cell> cells = results.cells(handIn);
    ClassResults.Score score = results.score(cells);
    Dom.append(row, "td", "", score.right() + "/" + score.marked());
    for (Column.Cell cell : cells) {
      HTMLElement holder = Dom.append(row, "td", "", "");
      if (cell.standing() != Column.Standing.UNASKED) {
        WorkView.writeAnswer(holder, cell.reply(), texts);
      }
      if (cell.standing() != Column.Standing.CURRENT) {
        Dom.append(
            holder, "small", "hint", texts.get("class.standing." + EnumWords.of(cell.standing())));
      }
    }
    HTMLElement button = Dom.append(Dom.append(row, "td", "", ""), "button", "icon close", "");
    Dom.setLabel(button, texts.get("class.remove", handIn.name()));
    Dom.onClick(button, () -> remove.accept(handIn));
    return name;
  }

  private static void save(String name, TextTable table) {
    Downloads.saveTable(name, table, Dom.input("class-commas").isChecked());
  }
}

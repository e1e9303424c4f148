package solitonlab.ui.study;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.study.RateNotes;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Figures;
import solitonlab.ui.widgets.Widgets;

/** A study's report as one table for each method. */
final class StudyTables {
  private final Lab lab;
  private final HTMLElement holder = Dom.byId("study-tables");

  StudyTables(Lab lab) {
    this.lab = lab;
  }

  void show(StudyReport report) {
    Dom.clear(holder);
    for (int index = 0; index < report.blocks().size(); index++) {
      Block block = report.blocks().get(index);
      HTMLElement table =
          Dom.fromTemplate(report.hasPublished() ? "paper-table-template" : "study-table-template");
      holder.appendChild(table);
      Dom.translate(table, lab.wording().texts());
      HTMLElement caption = Dom.find(table, "caption");
      Dom.append(caption, "strong", "swatch series-" + index, report.name(block));
      Dom.append(caption, "span", "hint", " t = " + Numbers.significant(block.end(), 4));
      if (!Double.isNaN(block.expectedRate())) {
        Dom.append(
            caption,
            "span",
            "hint",
            ", "
                + lab.wording()
                    .text(Message.of("study.expected", Numbers.shortest(block.expectedRate()))));
      }
      Message failure = block.failure();
      if (failure != null) {
        Dom.append(caption, "p", "mistake", lab.wording().text(failure));
      }
      for (int row = 0; row < block.rows().size(); row++) {
        Widgets.row(Dom.find(table, "tbody"), cells(report, block, row));
      }
    }
    String truth =
        switch (report.truth()) {
          case EXACT -> "study.againstExact";
          case FINEST -> report.refinesStep() ? "study.againstOwnFinest" : "study.againstFinest";
          case WRAPPED -> "study.againstWrapped";
        };
    String marks = report.hasCoarseRow() ? lab.wording().text("study.coarse") + " " : "";
    List<String> notes = new ArrayList<>();
    RateNotes.of(report, report.hasPublished() ? null : lab.problem())
        .forEach(note -> notes.add(lab.wording().text(note)));
    Dom.say(Dom.byId("study-notes"), String.join(" ", notes));
    Dom.setText(
        Dom.byId("study-truth"),
        marks + lab.wording().text(report.norm().textId()) + " " + lab.wording().text(truth));
  }

  private List<String> cells(StudyReport report, Block block, int index) {
    Row row = block.rows().get(index);
    boolean ran = row.isFinished();
    String error =
        switch (row.state()) {
          case WAITING -> "…";
          case DONE -> Figures.error(row.error());
          case REFERENCE -> lab.wording().text("study.reference");
          case FAILED -> lab.wording().text("study.failed");
        };
    String dofs = row.dofs() > 0 ? Figures.count(row.dofs()) : Figures.NONE;
    dofs = row.coarse() ? "* " + dofs : dofs;
    String rate = ran ? Figures.rate(report.rate(block, index, false)) : "";
    String time = ran ? Figures.seconds(row.seconds()) : "";
    return report.hasPublished()
        ? List.of(
            dofs,
            Figures.error(row.published()),
            Figures.rate(report.rate(block, index, true)),
            error,
            rate,
            time)
        : List.of(dofs, ran ? Figures.count(row.steps()) : "", error, rate, time);
  }
}

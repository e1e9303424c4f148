package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.numerics.Elementary;
import solitonlab.scenario.exporting.Address;
import solitonlab.scenario.exporting.Csv;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.scenario.study.StudyReport.State;
import solitonlab.scenario.study.StudyReport.Truth;
import solitonlab.text.Numbers;

/** The finished runs of a study, as files. Nothing in them but the link was typed by a user. */
public final class StudyExport {
  private static final String CREDIT =
      "S. Gerberding, A High Order IMEX Method for Generalized Korteweg de-Vries Equations";

  private static final List<String> COLUMNS =
      List.of(
          "scheme",
          "degree",
          "x_from",
          "x_to",
          "t_end",
          "cells",
          "dofs",
          "steps",
          "error",
          "rate",
          "seconds",
          "paper_error");

  private StudyExport() {}

  public static String csv(StudyReport report, String link) {
    boolean published = report.hasPublished();
    String caption =
        published
            ? "convergence (paper_error: " + CREDIT.replace(',', ';') + ")"
            : "convergence against " + truth(report);
    int columns = COLUMNS.size() - (published ? 0 : 1);
    Csv csv = new Csv(caption, link, COLUMNS.subList(0, columns));
    for (Block block : report.blocks()) {
      for (int i = 0; i < block.rows().size(); i++) {
        Row row = block.rows().get(i);
        double[] values = {
          block.solver().degree(),
          block.x().from(),
          block.x().to(),
          block.end(),
          row.cells(),
          row.dofs(),
          row.steps(),
          row.error(),
          report.rate(block, i, false),
          Elementary.round(row.seconds() * 1e4) / 1e4,
          row.published()
        };
        if (row.isFinished()) {
          csv.row(block.solver().id(), Arrays.copyOf(values, columns - 1));
        }
      }
    }
    return csv.text();
  }

  /** A table environment that needs no package. */
  public static String latex(StudyReport report, String link) {
    boolean published = report.hasPublished();
    int columns = published ? 7 : 5;
    StringBuilder text =
        new StringBuilder("% Soliton Lab convergence " + Address.inert(link) + "\n");
    text.append("\\begin{table}\n  \\centering\n  \\begin{tabular}{")
        .append("r".repeat(columns))
        .append("}\n    \\hline\n");
    text.append("    dofs & steps & error & rate & time (s)")
        .append(published ? " & published error & rate" : "")
        .append(" \\\\\n");
    for (Block block : report.blocks()) {
      text.append("    \\hline\n    \\multicolumn{")
          .append(columns)
          .append("}{l}{")
          .append(block.solver().name());
      text.append(", $x \\in ")
          .append(StudyReport.domain(block))
          .append("$, $t = ")
          .append(Numbers.significant(block.end(), 6))
          .append("$} \\\\\n");
      for (int i = 0; i < block.rows().size(); i++) {
        if (block.rows().get(i).isFinished()) {
          text.append("    ").append(String.join(" & ", cells(report, block, i))).append(" \\\\\n");
        }
      }
    }
    text.append("    \\hline\n  \\end{tabular}\n  \\caption{Relative error in the ");
    text.append(report.norm().name())
        .append(" norm, against ")
        .append(truth(report))
        .append('.')
        .append(report.hasCoarseRow() ? " * Does not resolve the wave." : "")
        .append(published ? " Published errors: " + CREDIT + "." : "");
    return text.append("}\n\\end{table}\n").toString();
  }

  private static List<String> cells(StudyReport report, Block block, int index) {
    Row row = block.rows().get(index);
    List<String> cells =
        new ArrayList<>(
            List.of(
                row.dofs() + (row.coarse() ? "*" : ""),
                "" + row.steps(),
                row.state() == State.REFERENCE ? "reference" : power(row.error()),
                rate(report.rate(block, index, false)),
                Numbers.fixed(row.seconds(), 3)));
    if (report.hasPublished()) {
      cells.add(power(row.published()));
      cells.add(rate(report.rate(block, index, true)));
    }
    return cells;
  }

  private static String power(double value) {
    return Double.isFinite(value)
        ? "$" + Numbers.scientific(value, 3).replace("e", " \\times 10^{") + "}$"
        : "--";
  }

  private static String rate(double value) {
    return Double.isFinite(value) ? "$" + Numbers.fixed(value, 2) + "$" : "--";
  }

  private static String truth(StudyReport report) {
    return report.truth() == Truth.EXACT ? "the exact solution" : "the finest run";
  }
}

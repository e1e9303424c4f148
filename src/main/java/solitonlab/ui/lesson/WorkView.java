package solitonlab.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;
import solitonlab.text.EnumWords;
import solitonlab.text.Texts;
import solitonlab.ui.dom.Dom;

/** Writes a student's work into the page, for her summary, her printout and her teacher. */
public final class WorkView {
  private static final int DIGITS = 4;

  private WorkView() {}

  static void write(HTMLElement holder, HandIn work, Texts texts) {
    int right = work.count(Verdict.RIGHT);
    int judged = right + work.count(Verdict.WRONG);
    if (judged > 0) {
      List<Reply> skipped = new ArrayList<>(work.replies());
      skipped.removeIf(reply -> !reply.answer().isEmpty());
      String rest =
          skipped.isEmpty() ? "" : " " + texts.get("summary.skipped", "" + skipped.size());
      Dom.append(holder, "p", "score", texts.get("summary.score", "" + right, "" + judged) + rest);
    }
    HTMLElement list = Dom.append(holder, "ol", "replies", "");
    for (Reply reply : work.replies()) {
      HTMLElement item = Dom.append(list, "li", "", "");
      item.setAttribute("value", "" + reply.step());
      Dom.append(item, "p", "hint", reply.asked().quote());
      writeAnswer(Dom.append(item, "p", "", ""), reply, texts);
    }
    if (!work.table().isEmpty()) {
      writeTable(
          Dom.append(holder, "table", "figures", ""),
          work.table(),
          Observation.columns(work.table()),
          texts);
    }
  }

  /** With a mark that does not rest on colour. */
  public static void writeAnswer(HTMLElement holder, Reply reply, Texts texts) {
    holder.setAttribute("data-verdict", EnumWords.of(reply.verdict()));
    if (reply.verdict() != Verdict.OPEN) {
      HTMLElement mark =
          Dom.append(holder, "b", "mark", reply.verdict() == Verdict.RIGHT ? "✓" : "✗");
      mark.setAttribute("role", "img");
      mark.setAttribute("aria-label", texts.get("summary." + EnumWords.of(reply.verdict())));
    }
    Dom.append(
        holder,
        "span",
        "",
        reply.answer().isEmpty() ? texts.get("summary.unanswered") : reply.inWords());
  }

  /** Returns the rows, after the header's. Units are in the header if all rows share them. */
  public static List<HTMLElement> writeTable(
      HTMLElement table, List<Observation> rows, List<Quantity> columns, Texts texts) {
    List<HTMLElement> lines =
        new ArrayList<>(List.of(Dom.append(Dom.append(table, "thead", "", ""), "tr", "", "")));
    for (Quantity column : columns) {
      Dom.append(lines.get(0), "th", "", column.title(texts, Observation.areMetric(rows)))
          .setAttribute("scope", "col");
    }
    HTMLElement body = Dom.append(table, "tbody", "", "");
    for (Observation row : rows) {
      HTMLElement line = Dom.append(body, "tr", "", "");
      columns.forEach(column -> Dom.append(line, "td", "", row.text(column, DIGITS)));
      lines.add(line);
    }
    return lines;
  }
}

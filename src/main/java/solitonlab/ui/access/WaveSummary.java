package solitonlab.ui.access;

import java.util.ArrayList;
import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Axis;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.Narration;
import solitonlab.ui.widgets.Figures;

/** A frame in words: how many crests, where, and how tall. */
record WaveSummary(int crests, String text) {
  private static final int MOST_LISTED = 4;
  private static final int DIGITS = 3;

  static WaveSummary of(Problem problem, ModelView view, Frame frame, Texts texts) {
    StringBuilder text = new StringBuilder();
    text.append(
        texts.get(
            "summary.time",
            Units.after(
                Numbers.significant(frame.time(), DIGITS), problem.model().units().time())));
    Narration narration = view instanceof Narration own ? own : null;
    boolean listsCrests = narration == null || narration.listsCrests();
    int count = 0;
    for (int field = 0; listsCrests && field < problem.waveCount(); field++) {
      List<Crest> crests = Crests.of(problem.model(), frame, field);
      count += crests.size();
      if (problem.waveCount() > 1) {
        text.append(' ').append(texts.get("summary.field", problem.spec(field).symbol()));
      }
      text.append(' ').append(describe(problem, frame, field, crests, texts));
    }
    if (narration != null) {
      List<String> sentences = narration.sentences(problem, frame, texts);
      sentences.forEach(sentence -> text.append(' ').append(sentence));
      // If no crests are listed, a change in the number of sentences is what gets announced.
      count += listsCrests ? 0 : sentences.size();
    }
    return new WaveSummary(count, text.toString());
  }

  private static String describe(
      Problem problem, Frame frame, int field, List<Crest> crests, Texts texts) {
    String unit = problem.spec(field).unit();
    Interval range = Interval.spanning(frame.fields()[field]);
    double size = range.magnitude();
    List<Crest> tallestFirst = new ArrayList<>(crests);
    tallestFirst.sort((a, b) -> Double.compare(b.height(), a.height()));
    List<String> listed = new ArrayList<>();
    for (Crest crest : tallestFirst) {
      if (listed.size() < MOST_LISTED) {
        String where = Units.after(place(frame, crest), problem.model().units().length());
        listed.add(
            texts.get(
                "summary.crest", Units.after(Figures.spoken(crest.height(), size), unit), where));
      }
    }
    String id =
        switch (crests.size()) {
          case 0 -> "summary.none";
          case 1 -> "summary.one";
          default -> crests.size() > MOST_LISTED ? "summary.many" : "summary.some";
        };
    return texts.get(id, "" + crests.size(), String.join("; ", listed))
        + " "
        + texts.get("summary.lowest", Units.after(Figures.spoken(range.from(), size), unit));
  }

  private static String place(Frame frame, Crest crest) {
    Axis y = frame.grid().y();
    return "x = "
        + Figures.spoken(crest.x(), frame.grid().x().side().length())
        + (y == null ? "" : ", y = " + Figures.spoken(crest.y(), y.side().length()));
  }
}

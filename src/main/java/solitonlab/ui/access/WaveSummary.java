package solitonlab.ui.access;

import java.util.ArrayList;
import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Axis;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.model.Water;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;

/** A frame in words: how many crests, where, and how tall. */
record WaveSummary(int crests, String text) {
  private static final int MOST_LISTED = 4;
  private static final int DIGITS = 3;

  static WaveSummary of(Problem problem, Frame frame, Texts texts) {
    StringBuilder text = new StringBuilder();
    text.append(
        texts.get(
            "summary.time",
            Units.after(
                Numbers.significant(frame.time(), DIGITS), problem.model().units().time())));
    int count = 0;
    for (int field = 0; field < problem.waveCount(); field++) {
      List<Crest> crests = Crests.of(problem.model(), frame, field);
      count += crests.size();
      if (problem.waveCount() > 1) {
        text.append(' ').append(texts.get("summary.field", problem.spec(field).symbol()));
      }
      text.append(' ').append(describe(problem, frame, field, crests, texts));
    }
    Water water = problem.model().water();
    if (water != null) {
      text.append(ashore(water, frame, problem.model().units().length(), texts));
    }
    return new WaveSummary(count, text.toString());
  }

  private static String describe(
      Problem problem, Frame frame, int field, List<Crest> crests, Texts texts) {
    String unit = problem.spec(field).unit();
    Interval range = Interval.spanning(frame.fields()[field]);
    double size = Math.max(range.to(), -range.from());
    List<Crest> tallestFirst = new ArrayList<>(crests);
    tallestFirst.sort((a, b) -> Double.compare(b.height(), a.height()));
    List<String> listed = new ArrayList<>();
    for (Crest crest : tallestFirst) {
      if (listed.size() < MOST_LISTED) {
        String where = Units.after(place(frame, crest), problem.model().units().length());
        listed.add(
            texts.get("summary.crest", Units.after(rounded(crest.height(), size), unit), where));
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
        + texts.get("summary.lowest", Units.after(rounded(range.from(), size), unit));
  }

  private static String ashore(Water water, Frame frame, String unit, Texts texts) {
    StringBuilder text = new StringBuilder();
    double[] nodes = frame.grid().x().nodes();
    double[] foam = water.section(frame, nodes).foam();
    int thickest = 0;
    for (int i = 0; i < foam.length; i++) {
      thickest = foam[i] > foam[thickest] ? i : thickest;
    }
    if (foam[thickest] > 0.5) {
      String where = rounded(nodes[thickest], frame.grid().x().side().length());
      text.append(' ').append(texts.get("summary.breaking", Units.after(where, unit)));
    }
    Water.Runup runup = water.runup(frame);
    if (runup != null) {
      text.append(' ')
          .append(
              texts.get(
                  "summary.runup", Units.after(Numbers.significant(runup.height(), 2), unit)));
    }
    return text.toString();
  }

  private static String place(Frame frame, Crest crest) {
    Axis y = frame.grid().y();
    return "x = "
        + rounded(crest.x(), frame.grid().x().side().length())
        + (y == null ? "" : ", y = " + rounded(crest.y(), y.side().length()));
  }

  /** To the third digit of the scale, so that the solver's noise is heard as 0. */
  private static String rounded(double value, double scale) {
    if (scale == 0) {
      return "0";
    }
    double unit = Math.pow(10, Math.floor(Elementary.log10(scale)) + 1 - DIGITS);
    return Numbers.significant(Elementary.round(value / unit) * unit + 0.0, 12);
  }
}

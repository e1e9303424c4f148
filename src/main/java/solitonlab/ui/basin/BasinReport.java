package solitonlab.ui.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.BasinTallies;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Axis;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;
import solitonlab.ui.basin.picture.WaveHeights;
import solitonlab.ui.basin.picture.WaveScales;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.widgets.Figures;

/** A basin in words: what is in it, its waves and their pattern, and what they do at the shore. */
final class BasinReport {
  private BasinReport() {}

  static List<String> sentences(Problem problem, Frame frame, Texts texts) {
    List<String> sentences = new ArrayList<>();
    String unit = problem.model().units().length();
    List<String> things = things(BasinModel.of(problem).basin(), frame, texts);
    sentences.add(
        texts.get(
            things.isEmpty() ? "basin.summary.empty" : "basin.summary",
            spoken(frame.grid().x().side().length(), unit),
            spoken(Objects.requireNonNull(frame.grid().y()).side().length(), unit),
            String.join(", ", things)));
    WaveHeights heights = WaveHeights.of(frame);
    sentences.add(
        heights.highest() > 1e-3 * WaveScales.of(problem).amplitude()
            ? texts.get(
                "basin.summary.waves",
                spoken(heights.mean(), unit),
                spoken(heights.highest(), unit),
                place(frame, heights.cell(), unit))
            : texts.get("basin.summary.calm"));
    addPattern(sentences, new WavePattern(BasinModel.of(problem), frame), unit, texts);
    double[] foam = frame.fields()[BasinFields.FOAM];
    int thickest = 0;
    for (int cell = 0; cell < foam.length; cell++) {
      thickest = foam[cell] > foam[thickest] ? cell : thickest;
    }
    if (foam[thickest] > 0.5) {
      sentences.add(texts.get("basin.summary.breaking", place(frame, thickest, unit)));
    }
    double runup = WaveHeights.tally(frame, BasinTallies.RUNUP);
    if (runup > 0) {
      sentences.add(texts.get("summary.runup", spoken(runup, unit)));
    }
    return sentences;
  }

  private static void addPattern(
      List<String> sentences, WavePattern pattern, String unit, Texts texts) {
    if (pattern.wavelength() > 0) {
      sentences.add(texts.get("basin.summary.length", spoken(pattern.wavelength(), unit)));
    }
    double lines = pattern.calmLines();
    if (lines > 0) {
      String id = lines == 1 ? "basin.summary.line" : "basin.summary.lines";
      sentences.add(texts.get(id, Numbers.fixed(lines, 0)));
    }
    double spread = pattern.spread();
    if (spread > 0) {
      sentences.add(texts.get("basin.summary.spread", Numbers.fixed(spread, 0)));
    }
    double turn = pattern.turn();
    if (Math.abs(turn) > 2) {
      String id = turn > 0 ? "basin.summary.left" : "basin.summary.right";
      sentences.add(texts.get(id, Numbers.fixed(Math.abs(turn), 0)));
    }
  }

  /** Pieces by their kinds, and what other formulas have made. */
  private static List<String> things(Basin basin, Frame frame, Texts texts) {
    List<String> things = new ArrayList<>();
    if (basin.paddle() != null) {
      things.add(texts.get("basin.thing.paddle"));
    }
    List<Piece> pieces = new ArrayList<>(basin.pressure().pieces());
    pieces.addAll(basin.solid().pieces());
    pieces.addAll(basin.bed().pieces());
    for (PieceKind kind : PieceKind.values()) {
      List<Piece> same = new ArrayList<>(pieces);
      same.removeIf(piece -> piece.kind() != kind);
      if (!same.isEmpty()) {
        String id = "basin.thing." + kind.word();
        things.add(texts.get(same.size() == 1 ? id : id + ".many", "" + same.size()));
      }
    }
    if (basin.solid().pieces().isEmpty() && !basin.solid().isZero()) {
      things.add(texts.get("basin.thing.solid"));
    }
    Interval bed = Interval.spanning(frame.fields()[BasinFields.BED]);
    if (basin.bed().pieces().isEmpty() && bed.length() > 0) {
      things.add(texts.get(bed.to() > basin.level() ? "basin.thing.land" : "basin.thing.uneven"));
    }
    return things;
  }

  private static String spoken(double length, String unit) {
    return EverydayUnit.brief(length, unit, 2);
  }

  private static String place(Frame frame, int cell, String unit) {
    Axis x = frame.grid().x();
    Axis y = Objects.requireNonNull(frame.grid().y());
    double size = x.side().length();
    return "x = "
        + Units.after(Figures.spoken(x.node(cell % x.size()), size), unit)
        + ", y = "
        + Units.after(Figures.spoken(y.node(cell / x.size()), size), unit);
  }
}

package solitonlab.ui.solitons;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;

/** The solitons, as the keyboard and the buttons beside a dot see them. */
record SolitonHandles(SolitonEditor editor) implements HandleSet {
  private static final double GROWTH = 1.25;

  @Override
  public List<Point> points(Scene scene, Axes axes, Theme theme) {
    List<Point> points = new ArrayList<>();
    editor.dots().forEach(term -> points.add(new SolitonPlacement(scene, axes).handle(term)));
    return points;
  }

  @Override
  public String describe(int index) {
    return editor.describe(index);
  }

  @Override
  public String keysId() {
    return "handle-keys";
  }

  @Override
  public int selected() {
    return editor.selected();
  }

  @Override
  public void select(int index) {
    editor.select(index);
  }

  @Override
  public void nudge(int index, Scene scene, Axes axes, double right, double up) {
    SolitonTerms.Term term = editor.solitons().terms().get(index);
    double x = scene.problem().domain().x().inside(term.x() + right);
    if (scene.isMap()) {
      editor.replace(
          index, new SolitonTerms.Term(term.height(), x, scene.sideY().inside(term.y() + up)));
      return;
    }
    SolitonTerms.Term moved = new SolitonTerms.Term(term.height() + up, x, 0);
    editor.replace(
        index, up != 0 && new SolitonPlacement(scene, axes).isFlat(moved) ? term : moved);
  }

  @Override
  public void remove(int index) {
    editor.remove(index);
  }

  @Override
  public List<String> buttons() {
    return editor.turns() ? List.of("shorter", "taller", "turn") : List.of("shorter", "taller");
  }

  @Override
  public boolean press(int index, String key) {
    switch (key) {
      case "+", "=" -> scale(index, GROWTH);
      case "-" -> scale(index, 1 / GROWTH);
      case "t", "T" -> {
        return editor.turn(index);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void scale(int index, double factor) {
    SolitonTerms.Term term = editor.solitons().terms().get(index);
    double height = Numbers.rounded(factor * term.height(), 3);
    editor.replace(index, new SolitonTerms.Term(height, term.x(), term.y()));
  }
}

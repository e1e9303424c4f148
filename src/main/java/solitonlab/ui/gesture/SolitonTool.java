package solitonlab.ui.gesture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.Crest;
import solitonlab.scenario.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.view.Pane.Showing;
import solitonlab.ui.view.Scene;

/**
 * A tap adds a soliton. Its dot, or its travelling crest, can be dragged, or tapped to select it.
 */
final class SolitonTool implements Tool {
  /** The height of the first soliton on an empty plane. */
  private static final double PLANE_HEIGHT = 4;

  private final SolitonEditor editor;
  private final Rewind rewind;
  private final Zoom zoom;
  private @Nullable Carry carry;

  SolitonTool(SolitonEditor editor, Rewind rewind, Zoom zoom) {
    this.editor = editor;
    this.rewind = rewind;
    this.zoom = zoom;
  }

  @Override
  public Drag press(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return new Drag() {};
    }
    Placement placement = new Placement(showing.scene(), axes);
    Grip grip = grip(placement, point);
    if (grip != null) {
      carry = new Carry(editor, rewind, placement, grip, point);
      return carry;
    }
    // The first tap beside a selected soliton only lets go of it.
    boolean deselects = editor.selected() >= 0;
    editor.select(-1);
    return new PanDrag(
        zoom,
        showing.scene(),
        axes,
        point,
        () -> {
          Term term = fresh(placement, point);
          if (term != null && !deselects) {
            editor.add(term);
          }
        });
  }

  @Override
  public String cursor(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return "default";
    }
    Placement placement = new Placement(showing.scene(), axes);
    return grip(placement, point) != null
        ? "grab"
        : fresh(placement, point) != null ? "copy" : "default";
  }

  @Override
  public void paint(Showing showing, @Nullable Point pointer) {
    Axes axes = showing.axes();
    if (axes == null) {
      return;
    }
    Placement placement = new Placement(showing.scene(), axes);
    Grip grip = pointer == null ? null : grip(placement, pointer);
    Term ghost =
        pointer == null || grip != null || editor.selected() >= 0
            ? null
            : fresh(placement, pointer);
    SolitonMarks marks = new SolitonMarks(showing.painter(), showing.theme(), placement);
    if (ghost != null) {
      marks.paintGhost(ghost);
    }
    List<Term> terms = editor.solitons().terms();
    marks.paintStart(terms);
    for (int i = 0; i < terms.size(); i++) {
      marks.paintDot(
          placement.handle(terms.get(i)),
          i == editor.selected() || (grip != null && grip.index() == i));
    }
    if (grip != null && !grip.point().equals(placement.handle(terms.get(grip.index())))) {
      marks.paintDot(grip.point(), true);
    }
    if (carry != null) {
      carry.paint(showing, marks);
    }
  }

  /** The soliton that a tap here would add, if any. On a plane it is as tall as the last one. */
  private @Nullable Term fresh(Placement placement, Point point) {
    List<Term> terms = editor.solitons().terms();
    Term term =
        placement.term(
            point,
            terms.isEmpty()
                ? firstHeight(placement.scene())
                : terms.get(terms.size() - 1).height());
    return placement.axes().area().contains(point.x(), point.y()) && !placement.isFlat(term)
        ? term
        : null;
  }

  /** As tall as what the plane holds already, so that neither dwarfs the other. */
  private static double firstHeight(Scene scene) {
    double height = scene.measures().startRange().magnitude();
    return height > 0 ? Double.parseDouble(Numbers.significant(height, 2)) : PLANE_HEIGHT;
  }

  private @Nullable Grip grip(Placement placement, Point point) {
    Solitons solitons = editor.solitons();
    Grip nearest = null;
    double least = REACH;
    for (int i = 0; i < solitons.terms().size(); i++) {
      Point handle = placement.handle(solitons.terms().get(i));
      if (handle.distance(point) <= least) {
        least = handle.distance(point);
        nearest = new Grip(i, handle);
      }
    }
    Scene scene = placement.scene();
    if (nearest != null || solitons.terms().isEmpty()) {
      return nearest;
    }
    for (Crest crest : scene.measures().crests(scene.frame())) {
      Point top = placement.crest(crest);
      int origin =
          top.distance(point) <= REACH
              ? solitons.origin(scene.problem(), crest, scene.frame().time())
              : -1;
      if (origin >= 0) {
        return new Grip(origin, top);
      }
    }
    return null;
  }
}

package solitonlab.ui.gesture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;

/**
 * A tap adds a soliton. Its dot, or its travelling crest, can be dragged, or tapped to select it.
 */
final class SolitonTool implements Tool {
  /** The height of the first soliton on an empty plane. */
  private static final double PLANE_HEIGHT = 4;

  private final SolitonEditor editor;
  private final LiveEdit liveEdit;
  private final Zoom zoom;
  private @Nullable SolitonDrag drag;

  SolitonTool(SolitonEditor editor, LiveEdit liveEdit, Zoom zoom) {
    this.editor = editor;
    this.liveEdit = liveEdit;
    this.zoom = zoom;
  }

  @Override
  public Drag press(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return new Drag() {};
    }
    SolitonPlacement placement = new SolitonPlacement(showing.scene(), axes);
    SolitonGrip grip = grip(placement, point);
    if (grip != null) {
      drag = new SolitonDrag(editor, liveEdit, placement, grip, point);
      return drag;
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
    SolitonPlacement placement = new SolitonPlacement(showing.scene(), axes);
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
    SolitonPlacement placement = new SolitonPlacement(showing.scene(), axes);
    SolitonGrip grip = pointer == null ? null : grip(placement, pointer);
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
      if (showing.scene().water() != null) {
        marks.paintHeading(placement.handle(terms.get(i)), editor.solitons().leftward().get(i));
      }
    }
    if (grip != null && !grip.point().equals(placement.handle(terms.get(grip.index())))) {
      marks.paintDot(grip.point(), true);
    }
    if (drag != null) {
      drag.paint(showing, marks);
    }
  }

  /** The soliton that a tap here would add, if any. On a plane it is as tall as the last one. */
  private @Nullable Term fresh(SolitonPlacement placement, Point point) {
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
    return height > 0 ? Numbers.parse(Numbers.significant(height, 2)) : PLANE_HEIGHT;
  }

  private @Nullable SolitonGrip grip(SolitonPlacement placement, Point point) {
    Solitons solitons = editor.solitons();
    SolitonGrip nearest = null;
    double least = REACH;
    for (int i = 0; i < solitons.terms().size(); i++) {
      Point handle = placement.handle(solitons.terms().get(i));
      if (handle.distance(point) <= least) {
        least = handle.distance(point);
        nearest = new SolitonGrip(i, handle);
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
        return new SolitonGrip(origin, top);
      }
    }
    return null;
  }
}

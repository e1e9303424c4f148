package solitonlab.ui.solitons;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.PanDrag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;

/**
 * A tap adds a soliton. Its dot, or its travelling crest, can be dragged, or tapped to select it.
 */
public final class SolitonTool implements WaveTool {
  /** The height of the first soliton on an empty plane. */
  private static final double PLANE_HEIGHT = 4;

  private final SolitonStyle style;
  private final SolitonEditor editor;
  private final HandleSet handles;
  private final DragEdit dragEdit;
  private final Zoom zoom;
  private @Nullable SolitonDrag drag;

  public SolitonTool(Workbench bench, SolitonStyle style) {
    this.style = style;
    editor = new SolitonEditor(bench, style);
    handles = new SolitonHandles(editor);
    dragEdit = bench.dragEdit();
    zoom = bench.zoom();
  }

  @Override
  public String name() {
    return "solitons";
  }

  @Override
  public String hintId(Scene scene) {
    if (editor.isBarren()) {
      return "view.hint.barren";
    }
    if (editor.dots().isEmpty()) {
      return scene.isMap() ? "view.hint.plane" : "view.hint.add";
    }
    return scene.isMap() ? "view.hint.rings" : "view.hint.solitons";
  }

  @Override
  public HandleSet handles() {
    return handles;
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
      drag = new SolitonDrag(editor, dragEdit, placement, grip, point);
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
    List<Term> terms = editor.dots();
    marks.paintStart(terms);
    for (int i = 0; i < terms.size(); i++) {
      marks.paintDot(
          placement.handle(terms.get(i)),
          i == editor.selected() || (grip != null && grip.index() == i));
      if (style.bothWays()) {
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

  /** Whether a press here takes hold of a soliton. */
  public boolean grips(Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes != null && grip(new SolitonPlacement(showing.scene(), axes), point) != null;
  }

  /** The soliton that a tap here would add, if any. On a map it is as tall as the last one. */
  private @Nullable Term fresh(SolitonPlacement placement, Point point) {
    Scene scene = placement.scene();
    List<Term> terms = editor.solitons().terms();
    double height = terms.isEmpty() ? firstHeight(scene) : terms.get(terms.size() - 1).height();
    Term tapped = placement.term(point, height, placement.timeOfTap());
    Term term =
        placement.axes().area().contains(point.x(), point.y())
            ? style.nearest().apply(placement, tapped)
            : null;
    return term == null || placement.isFlat(term) ? null : term;
  }

  /** As tall as what the plane holds already, so that neither dwarfs the other. */
  private static double firstHeight(Scene scene) {
    double height = scene.measures().startRange().magnitude();
    return height > 0 ? Numbers.rounded(height, 2) : PLANE_HEIGHT;
  }

  private @Nullable SolitonGrip grip(SolitonPlacement placement, Point point) {
    Solitons solitons = editor.solitons();
    SolitonGrip nearest = null;
    double least = REACH;
    for (int i = 0; i < editor.dots().size(); i++) {
      Point handle = placement.handle(solitons.terms().get(i));
      if (handle.distance(point) <= least) {
        least = handle.distance(point);
        nearest = new SolitonGrip(i, handle);
      }
    }
    Scene scene = placement.scene();
    if (nearest != null || solitons.terms().isEmpty() || editor.addsNow()) {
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

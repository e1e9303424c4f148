package solitonlab.ui.solitons;

import org.jspecify.annotations.Nullable;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;

/**
 * Keeps a soliton under the pointer, and removes it if it is pressed flat. Where each new height
 * would take an iteration, the wave only slides, and takes its new height on release.
 */
final class SolitonDrag implements Drag {
  private final SolitonEditor editor;
  private final DragEdit dragEdit;
  private final SolitonPlacement placement;
  private final SolitonGrip grip;
  private final Point start;
  private final Solitons before;
  private final double height;
  private @Nullable Term wanted;
  private Point held;
  private String caption = "";

  SolitonDrag(
      SolitonEditor editor,
      DragEdit dragEdit,
      SolitonPlacement placement,
      SolitonGrip grip,
      Point start) {
    this.editor = editor;
    this.dragEdit = dragEdit;
    this.placement = placement;
    this.grip = grip;
    this.start = start;
    before = editor.solitons();
    height = before.terms().get(grip.index()).height();
    held = grip.point();
  }

  @Override
  public void move(Point point) {
    Scene scene = placement.scene();
    held =
        new Point(
            grip.point().x() + point.x() - start.x(), grip.point().y() + point.y() - start.y());
    Term term = placement.term(held, height, scene.problem().start());
    boolean flat = placement.isFlat(term);
    boolean flipped = term.height() * height < 0;
    editor.select(-1);
    wanted = null;
    caption = scene.text("view.carry", Numbers.significant(term.height(), 4));
    if (!flat && !flipped && !Solitons.isQuick(scene.problem())) {
      wanted = term;
      dragEdit.edit(before.replace(grip.index(), new Term(height, term.x(), term.y())));
    } else if (!flat
        && Solitons.isQuick(scene.problem())
        && Solitons.objection(scene.problem(), term) == null) {
      dragEdit.edit(before.replace(grip.index(), term));
    } else if (flat || flipped) {
      caption = scene.text("view.carry.remove");
      dragEdit.edit(before.remove(grip.index()));
    } else {
      caption = scene.text("view.carry.none");
    }
  }

  @Override
  public void tap() {
    editor.select(editor.selected() == grip.index() ? -1 : grip.index());
  }

  @Override
  public void end() {
    if (wanted != null && wanted.height() != height && editor.allows(wanted)) {
      dragEdit.edit(before.replace(grip.index(), wanted));
    }
    caption = "";
    dragEdit.release();
  }

  void paint(Showing showing, SolitonMarks marks) {
    if (!caption.isEmpty()) {
      Point at = held.within(placement.axes().area());
      marks.paintDot(at, true);
      Callout.near(showing.painter(), showing.theme(), caption, at.x(), at.y(), showing.box());
    }
  }

  @Override
  public double scrollingSlant() {
    return 0;
  }
}

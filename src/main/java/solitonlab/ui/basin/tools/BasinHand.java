package solitonlab.ui.basin.tools;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.PanDrag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.TurnDrag;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane.Showing;

/** The basin's one tool. It picks up whatever it presses on, and elsewhere stirs the water. */
final class BasinHand implements WaveTool {
  /** In pixels: by how much a press may miss a piece. */
  private static final double SLACK = 14;

  private final Workbench bench;
  private final Selection selection;
  private final @Nullable BasinHand locked;
  private @Nullable StirDrag stir;
  private boolean carries;

  BasinHand(Workbench bench) {
    this(bench, new BasinHand(bench, null));
  }

  /**
   * The locked hand stands in for this one while the wave is locked. Null makes this the locked
   * hand.
   */
  private BasinHand(Workbench bench, @Nullable BasinHand locked) {
    this.bench = bench;
    this.locked = locked;
    selection = new Selection(bench, locked == null);
    // Undo, or another link, takes away what was being dragged.
    bench.lab().onLeap(leap -> carries = false);
  }

  Selection selection() {
    return selection;
  }

  @Override
  public String name() {
    return "hand";
  }

  @Override
  public String hintId(Scene scene) {
    // A stone would spoil a harbour's round.
    return scene.view().text(ViewKey.BOATS).isEmpty() ? "piece.hint" : "harbour.hint";
  }

  @Override
  public HandleSet handles() {
    return selection;
  }

  @Override
  public @Nullable WaveTool whileLocked() {
    return locked;
  }

  @Override
  public Drag press(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return new Drag() {};
    }
    Place start = Place.under(axes, point);
    Knob knob = knobAt(axes, point);
    if (knob != null) {
      return carry(knob.owner(), axes, to -> knob.pulled(start, to));
    }
    selection.pick(indexAt(showing.scene(), axes, point));
    Movable thing = selection.picked();
    Movables things = selection.things();
    if (thing != null && things != null) {
      // A boat that is caught under way sets out again from there.
      Place seen = things.seenAt(thing, showing.scene().frame());
      Place from = start.distance(seen) < start.distance(thing.place()) ? seen : thing.place();
      return carry(
          thing,
          axes,
          to ->
              thing.moved(
                  new Place(from.x() + to.x() - start.x(), from.y() + to.y() - start.y())
                      .within(axes)));
    }
    if (!isOnWater(axes, point)) {
      return axes.isTilted()
          ? new TurnDrag(bench.lab(), point)
          : new PanDrag(bench.zoom(), showing.scene(), axes, point, () -> {});
    }
    stir = new StirDrag(bench.lab(), showing.scene(), axes, point);
    return stir;
  }

  @Override
  public String cursor(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return "default";
    }
    if (knobAt(axes, point) != null || indexAt(showing.scene(), axes, point) >= 0) {
      return "grab";
    }
    return isOnWater(axes, point) ? "pointer" : axes.isTilted() ? "all-scroll" : "crosshair";
  }

  @Override
  public void paint(Showing showing, @Nullable Point pointer) {
    Axes axes = showing.axes();
    if (axes == null) {
      return;
    }
    PieceMarks marks = new PieceMarks(showing.painter(), showing.theme(), axes);
    int near = pointer == null ? -1 : indexAt(showing.scene(), axes, pointer);
    if (near >= 0) {
      marks.outline(selection.all().get(near), 0.5);
    }
    Movable picked = selection.picked();
    if (picked != null) {
      marks.outline(picked, 1);
    }
    knobs().forEach(marks::knob);
    if (stir != null) {
      stir.paint(showing.painter(), showing.theme());
    }
  }

  /** The function edits the scenario as it was at the press, for the place of the pointer. */
  private Drag carry(Movable thing, Axes axes, Function<Place, @Nullable Scenario> edit) {
    carries = true;
    bench.lab().endGesture();
    return new Drag() {
      @Override
      public void move(Point point) {
        if (carries) {
          selection.drag(thing, edit.apply(Place.under(axes, point).within(axes)));
        }
      }

      @Override
      public void end() {
        bench.dragEdit().release();
        bench.lab().endGesture();
      }

      @Override
      public double scrollingSlant() {
        return 0;
      }
    };
  }

  private boolean isOnWater(Axes axes, Point point) {
    return locked != null && axes.holds(point.x(), point.y(), 0);
  }

  private int indexAt(Scene scene, Axes axes, Point point) {
    Movables things = selection.things();
    return things == null || !axes.holds(point.x(), point.y(), SLACK)
        ? -1
        : things.at(Place.under(axes, point), SLACK * axes.pixelSize(), scene.frame());
  }

  private List<Knob> knobs() {
    return selection.picked() instanceof MovablePiece piece ? Knob.of(piece) : List.of();
  }

  private @Nullable Knob knobAt(Axes axes, Point point) {
    Knob nearest = null;
    double least = REACH;
    for (Knob knob : knobs()) {
      double distance = knob.on(axes).distance(point);
      if (distance < least) {
        least = distance;
        nearest = knob;
      }
    }
    return nearest;
  }
}

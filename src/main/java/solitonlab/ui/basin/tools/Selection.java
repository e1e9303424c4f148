package solitonlab.ui.basin.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Grid;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;

/**
 * The thing that the hand has picked, and what keys and buttons do to it. However full the basin,
 * the keyboard has one handle, which N and P take from thing to thing.
 */
final class Selection implements HandleSet {
  private static final double STRETCH = 1.2;
  private static final int DEGREES = 15;

  private final Workbench bench;
  private final Lab lab;
  private final boolean locked;
  private @Nullable Movables things;
  private @Nullable Scene scene;
  private List<Object> readFrom = List.of();

  /** The thing that has the handle, whether picked or not. */
  private int current;

  private boolean isPicked;

  /** A locked selection holds only the ruler and the protractor. */
  Selection(Workbench bench, boolean locked) {
    this.bench = bench;
    this.locked = locked;
    lab = bench.lab();
    lab.onLeap(leap -> isPicked = false);
  }

  /** Null while the scenario has a mistake, or is no basin. */
  @Nullable Movables things() {
    Discretization setup = lab.discretization();
    if (setup == null || !bench.inUse().getAsBoolean()) {
      return null;
    }
    Frame frame = lab.frame();
    Grid mesh = frame == null ? setup.meshControl().initial() : frame.grid();
    double cell = mesh.x().meanCellWidth();
    List<Object> wanted = List.of(lab.scenario(), cell);
    if (!wanted.equals(readFrom)) {
      readFrom = wanted;
      things = new Movables(lab.scenario(), setup.problem(), cell, locked);
    }
    return things;
  }

  List<Movable> all() {
    Movables now = things();
    return now == null ? List.of() : now.all();
  }

  @Nullable Movable picked() {
    return isPicked && current < all().size() ? all().get(current) : null;
  }

  /** Picks the thing with this index; -1 lets go. */
  void pick(int index) {
    if (isPicked != (index >= 0) || (isPicked && index != current)) {
      isPicked = index >= 0;
      current = isPicked ? index : current;
      lab.redraw();
    }
  }

  /** Adds a piece or, for null, a gauge, and picks it. */
  void add(@Nullable PieceKind kind) {
    Movables before = things();
    addAs(kind, before == null ? null : kind == null ? before.withGauge() : before.with(kind));
  }

  void addWall(double length) {
    Movables before = things();
    Scenario next = before == null ? null : before.with(PieceKind.WALL);
    if (next != null) {
      PieceTerms terms = new PieceTerms(next);
      int wall = terms.lastOf(PieceKind.WALL);
      addAs(PieceKind.WALL, terms.with(wall, "length", ViewSettings.listed(length)).scenario());
    }
  }

  /** Moves the default gauge out of a wall, where it would record nothing. */
  void freeProbe() {
    Movables now = things();
    Place free = now == null ? null : now.freePlaceForProbe();
    if (free != null) {
      lab.setView(
          ViewKey.PROBE.key(), ViewSettings.listed(free.x()) + ":" + ViewSettings.listed(free.y()));
    }
  }

  private void addAs(@Nullable PieceKind kind, @Nullable Scenario next) {
    if (next != null) {
      lab.edit(next);
      Movables after = things();
      pick(after == null ? -1 : after.newest(kind));
    }
  }

  /** Takes only the thing's own key, since another finger may be on a slider. */
  void drag(Movable thing, @Nullable Scenario edited) {
    if (edited != null) {
      Scenario next = lab.scenario().with(thing.key(), edited.get(thing.key()));
      if (thing instanceof MovablePiece) {
        bench.dragEdit().edit(next);
      } else {
        apply(thing, next, "move");
      }
    }
  }

  @Override
  public List<Point> points(Scene shown, Axes axes, Theme theme) {
    scene = shown;
    List<Movable> all = all();
    if (current >= all.size()) {
      current = 0;
      isPicked = false;
    }
    return all.isEmpty() ? List.of() : List.of(all.get(current).place().on(axes));
  }

  @Override
  public String describe(int index) {
    return scene == null ? "" : all().get(current).describe(scene);
  }

  @Override
  public String keysId() {
    return "piece-keys";
  }

  @Override
  public int selected() {
    return picked() == null ? -1 : 0;
  }

  @Override
  public void select(int index) {
    pick(index < 0 ? -1 : current);
  }

  @Override
  public void nudge(int index, Scene shown, Axes axes, double right, double up) {
    Movable thing = all().get(current);
    Place from = thing.place();
    apply(thing, thing.moved(new Place(from.x() + right, from.y() + up).within(axes)), "move");
  }

  /** A lesson that has put the tools away may have no way to bring an instrument back. */
  @Override
  public boolean canRemove() {
    return !locked;
  }

  @Override
  public void remove(int index) {
    Movable thing = all().get(current);
    Scenario next = thing.removed();
    if (next != null) {
      pick(-1);
      apply(thing, next, "");
      bench.announcer().say(lab.wording().text("piece.removed"));
    }
  }

  @Override
  public List<String> buttons() {
    if (!(picked() instanceof MovablePiece piece)) {
      return List.of();
    }
    return piece.layout().turns(piece.index())
        ? List.of("shorter", "taller", "rotate")
        : List.of("shorter", "taller");
  }

  @Override
  public boolean press(int index, String key) {
    switch (key) {
      case "n", "N" -> pass(1);
      case "p", "P" -> pass(all().size() - 1);
      case "t" -> turn(DEGREES);
      case "T" -> turn(-DEGREES);
      case "+", "=" -> stretch(STRETCH);
      case "-" -> stretch(1 / STRETCH);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void pass(int places) {
    lab.endGesture();
    pick((current + places) % all().size());
    bench.announcer().say(describe(0));
  }

  /**
   * Skips the angles that the piece cannot have, such as those at which a beach strands the paddle.
   */
  private void turn(int degrees) {
    if (picked() instanceof MovablePiece piece && piece.layout().turns(piece.index())) {
      Scenario next = null;
      for (int by = degrees; next == null && Math.abs(by) < 360; by += degrees) {
        next = piece.layout().turned(piece.index(), piece.pose().angle() + by);
      }
      apply(piece, next, "turn");
    }
  }

  private void stretch(double stretch) {
    if (picked() instanceof MovablePiece piece) {
      apply(piece, Knob.stretched(piece, stretch), "size");
    }
  }

  /** As in the tank, the ruler and the protractor make no undo steps. */
  private void apply(Movable thing, @Nullable Scenario next, String gesture) {
    if (next != null && thing instanceof Pin pin && pin.instrument() != ViewKey.GAUGES) {
      lab.setView(pin.key(), next.has(pin.key()) ? next.get(pin.key()) : "");
    } else if (next != null) {
      lab.edit(next, gesture);
    }
  }
}

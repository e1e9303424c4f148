package solitonlab.ui.tank.coast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.tank.setup.Defence;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.tank.picture.WaterPlot;
import solitonlab.ui.tools.MarkTool;
import solitonlab.ui.water.Rounds;

/** Builds a coast's defences, moves them along the bed, and takes them away. */
public final class DefenceTool extends MarkTool {
  private final Rounds<Coast> rounds;
  private final DragEdit dragEdit;

  DefenceTool(Workbench bench, Rounds<Coast> rounds) {
    super(bench, "defences");
    this.rounds = rounds;
    dragEdit = bench.dragEdit();
  }

  public boolean hasCoast() {
    return rounds.design() != null;
  }

  /** Whether a press here is on a defence. */
  public boolean grips(Pane.Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes != null && nearest(showing, axes, point) >= 0;
  }

  @Override
  protected List<Point> locate(Scene scene, Axes axes, Theme theme) {
    List<Point> points = new ArrayList<>();
    for (DefenceTerms.Built built : built()) {
      double top = WaterPlot.waterOf(scene).bed().at(built.place(), 0, scene.frame().time());
      points.add(new Point(axes.pixelX(scene.drawnAt(built.place())), axes.pixelY(top)));
    }
    return points;
  }

  /** A defence can be taken anywhere on its body, and not only by its dot. */
  @Override
  protected int nearest(Pane.Showing showing, Axes axes, Point point) {
    int nearest = super.nearest(showing, axes, point);
    Scene scene = showing.scene();
    double x = scene.placeAt(axes.valueX(point.x()), scene.frame().time());
    double top = WaterPlot.waterOf(scene).bed().at(x, 0, scene.frame().time());
    List<DefenceTerms.Built> all = built();
    for (int i = all.size() - 1; i >= 0 && nearest < 0; i--) {
      Defence kind = all.get(i).kind();
      double low = axes.pixelY(top - kind.at(0)) + REACH / 2;
      boolean beside =
          Math.abs(axes.valueX(point.x()) - all.get(i).place())
              < kind.reach() + axes.valueX(REACH / 2) - axes.valueX(0);
      nearest = beside && point.y() > axes.pixelY(top) - REACH && point.y() < low ? i : -1;
    }
    return nearest;
  }

  /** Its buttons add defences, and a tap on the picture does not. */
  @Override
  protected void add(Scene scene, double x, double z) {}

  void build(Defence kind) {
    Coast coast = rounds.design();
    if (coast != null) {
      lab.edit(coast.terms().add(kind, coast.usualSite(kind)));
      announcer.say(describe(Objects.requireNonNull(rounds.design()).terms().lastOf(kind)));
    }
  }

  /** Builds a defence where the pointer first enters the picture, and then moves it. */
  Drag bring(Defence kind, Pane pane) {
    return new Drag() {
      private @Nullable Drag placed;

      @Override
      public void move(Point point) {
        Pane.Showing showing = pane.showing();
        Axes axes = showing == null ? null : showing.axes();
        Coast coast = rounds.design();
        if (placed != null) {
          placed.move(point);
        } else if (showing != null
            && axes != null
            && coast != null
            && axes.area().contains(point.x(), point.y())) {
          dragEdit.edit(
              coast
                  .terms()
                  .add(kind, coast.site(kind, placeUnder(showing.scene(), axes, point.x()))));
          placed =
              carry(
                  Objects.requireNonNull(rounds.design()).terms().lastOf(kind),
                  showing.scene(),
                  axes,
                  0);
        }
      }

      @Override
      public void end() {
        if (placed != null) {
          placed.end();
        } else {
          build(kind);
        }
      }
    };
  }

  @Override
  protected Drag grab(int index, Scene scene, Axes axes, Point start) {
    return carry(
        index, scene, axes, axes.pixelX(scene.drawnAt(built().get(index).place())) - start.x());
  }

  /** A defence that is let go well above or below the picture is taken away. */
  private Drag carry(int index, Scene scene, Axes axes, double offset) {
    return new Drag() {
      private boolean away;

      @Override
      public void move(Point point) {
        away =
            point.y() < axes.area().top() - REACH || point.y() > axes.area().bottom() + 2 * REACH;
        Scenario moved = moved(index, placeUnder(scene, axes, point.x() + offset));
        if (moved != null) {
          dragEdit.edit(moved);
        }
      }

      @Override
      public void end() {
        Coast coast = rounds.design();
        if (away && coast != null && index < built().size()) {
          dragEdit.edit(coast.terms().remove(index));
        }
        dragEdit.release();
      }
    };
  }

  @Override
  public String describe(int index) {
    DefenceTerms.Built built = built().get(index);
    return lab.wording()
        .text(
            "coast.at",
            lab.wording().text("coast." + built.kind().word()),
            Numbers.significant(built.place(), 6));
  }

  @Override
  public String keysId() {
    return "defence-keys";
  }

  @Override
  public void nudge(int index, Scene scene, Axes axes, double right, double up) {
    Scenario moved = moved(index, built().get(index).place() + right);
    if (moved != null) {
      lab.edit(moved, "defence" + index);
    }
  }

  @Override
  public void remove(int index) {
    select(-1);
    lab.edit(Objects.requireNonNull(rounds.design()).terms().remove(index));
    announcer.say(lab.wording().text("coast.removed"));
  }

  @Override
  public void paint(Pane.Showing showing, @Nullable Point pointer) {
    paintDots(showing, pointer);
  }

  /** Null if it has gone meanwhile, as by Undo. */
  private @Nullable Scenario moved(int index, double place) {
    Coast coast = rounds.design();
    return coast == null || index >= built().size()
        ? null
        : coast.terms().move(index, coast.site(built().get(index).kind(), place));
  }

  private List<DefenceTerms.Built> built() {
    Coast coast = rounds.design();
    return coast == null ? List.of() : coast.terms().list();
  }
}

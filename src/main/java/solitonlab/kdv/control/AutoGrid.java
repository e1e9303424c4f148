package solitonlab.kdv.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.grid.WaveSize;
import solitonlab.model.MeshControl;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.numerics.Fft;

/** Chooses the cells from the initial data, and doubles them when the solution outgrows them. */
public final class AutoGrid implements MeshControl {
  /** On a plane, the data are tried along one in so many lines of probes. */
  private static final int LINE_SPACING = 12;

  /** How far the roughness may exceed its target before the grid is refined. */
  private static final double LEEWAY = 4;

  private final Problem problem;
  private final List<Integer> given;
  private final AxisMaker maker;
  private final Targets targets;
  private final Shortfall shortfall;

  /** What the first mesh must hold: the initial data, and the shapes of any forcing. */
  private final List<Profile> shapes = new ArrayList<>();

  /** By direction: the roughness that calls for more cells. */
  private final double[] thresholds = new double[2];

  /** Whether the data have a visible jump or corner, for which no refining would be enough. */
  private boolean rough;

  /** Makes a method's kind of axis. */
  @FunctionalInterface
  public interface AxisMaker {
    Axis of(Side side, int cells);
  }

  /** The share of a state that its grid fails to hold along a direction. */
  @FunctionalInterface
  public interface Shortfall {
    Shortfall ROUGHNESS =
        (state, direction) -> WaveSize.roughness(state.grid(), state.values(), direction);

    double of(State state, int direction);
  }

  /** The cells are a count for each axis, or none to have them chosen. */
  public AutoGrid(
      Problem problem,
      List<Integer> cells,
      AxisMaker maker,
      Targets targets,
      Shortfall shortfall,
      List<Profile> forcing) {
    problem.fields().forEach(field -> shapes.add(field.initial()));
    shapes.addAll(forcing);
    this.shortfall = shortfall;
    this.problem = problem;
    this.given = cells;
    this.maker = maker;
    this.targets = targets;
  }

  @Override
  public Grid initial() {
    List<Axis> axes = new ArrayList<>();
    for (Side side : problem.domain().sides()) {
      int direction = axes.size();
      axes.add(
          given.isEmpty()
              ? choose(side, direction)
              : maker.of(side, given.get(Math.min(direction, given.size() - 1))));
    }
    // What the first steps would outgrow is refined before they spoil it.
    Grid grid = Grid.of(axes);
    while (given.isEmpty()) {
      Grid finer = refined(new State(problem.start(), 0, grid, problem.initialValues(grid)));
      if (finer.equals(grid)) {
        break;
      }
      grid = finer;
    }
    return grid;
  }

  /**
   * Goes on from the control that the run had before a change, in place of a call of {@link
   * #initial}.
   */
  public AutoGrid continuing(AutoGrid before) {
    System.arraycopy(before.thresholds, 0, thresholds, 0, thresholds.length);
    rough = before.rough;
    return this;
  }

  @Override
  public Grid refined(State state) {
    Grid grid = state.grid();
    if (!given.isEmpty() || rough) {
      return grid;
    }
    List<Axis> axes = new ArrayList<>(grid.axes());
    for (int direction = 0; direction < axes.size(); direction++) {
      if (2 * Grid.of(axes).size() <= targets.mostNodes()
          && shortfall.of(state, direction) > thresholds[direction]) {
        // Doubling nests the spaces, so the solution and its mass carry over exactly.
        axes.set(direction, axes.get(direction).refined(2));
      }
    }
    return axes.equals(grid.axes()) ? grid : Grid.of(axes);
  }

  private Axis choose(Side side, int direction) {
    boolean plane = problem.domain().isPlane();
    int degree = maker.of(side, 4).degree();
    int most = plane ? (int) Math.sqrt(targets.mostNodes()) : targets.mostNodes();
    LineProbe probe =
        new LineProbe(side, lines(direction), plane, problem.domain().probesPerSide());
    List<Axis> tried = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (int cells = Fft.fastLength(targets.fewestNodes() / degree);
        cells * degree <= most || tried.isEmpty();
        cells = Fft.fastLength(cells * 9 / 8 + 1)) {
      Axis axis = maker.of(side, cells);
      double error = probe.error(axis);
      if (!(error > targets.space())) {
        thresholds[direction] = LEEWAY * targets.space();
        return axis;
      }
      tried.add(axis);
      errors.add(error);
    }
    return settle(tried, errors, direction);
  }

  /** No mesh meets the target: the data have a jump or a corner, or details beyond the budget. */
  private Axis settle(List<Axis> tried, List<Double> errors, int direction) {
    int last = tried.size() - 1;
    double floor = 0;
    for (int i = Math.max(0, last - 2); i <= last; i++) {
      floor = Math.max(floor, errors.get(i));
    }
    // Twelve tries back the mesh is four times coarser. Only for smooth data does the error fall
    // more than twelvefold from there.
    boolean smooth = errors.get(Math.max(0, last - 12)) > 12 * floor;
    rough |= !smooth && floor > WaveSize.VISIBLE;
    int good = 0;
    while (good < last
        && (errors.get(good) > 3 * floor || floor > WaveSize.VISIBLE)
        && (smooth || tried.get(good).size() < targets.roughNodes())) {
      good++;
    }
    // A small jump sheds ripples of its own size for ever; they are no reason to refine.
    thresholds[direction] = LEEWAY * errors.get(good);
    return tried.get(good);
  }

  /** The sections of the shapes along a direction, which its axis must resolve. */
  private List<DoubleUnaryOperator> lines(int direction) {
    List<DoubleUnaryOperator> lines = new ArrayList<>();
    List<Side> sides = problem.domain().sides();
    double time = problem.start();
    int probes = problem.domain().probesPerSide();
    for (Profile start : shapes) {
      if (sides.size() == 1) {
        lines.add(x -> start.at(x, 0, time));
        continue;
      }
      // Every few lines, and the roughest of all, which may cross a narrow spike.
      Axis along = Axis.elements(sides.get(direction), probes, 1);
      DoubleUnaryOperator roughest = x -> 0;
      double worst = 0;
      double[] places = Axis.elements(sides.get(1 - direction), probes, 1).nodes();
      for (int i = 0; i < places.length; i++) {
        double place = places[i];
        DoubleUnaryOperator line =
            direction == 0 ? x -> start.at(x, place, time) : y -> start.at(place, y, time);
        double roughness =
            along.roughness(
                new Grid(along, null).interpolate((x, y, t) -> line.applyAsDouble(x), time));
        if (roughness > worst) {
          worst = roughness;
          roughest = line;
        }
        if (i % LINE_SPACING == 0) {
          lines.add(line);
        }
      }
      lines.add(roughest);
    }
    return lines;
  }
}

package solitonlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.equation.Equation;
import solitonlab.equation.Field;
import solitonlab.equation.Problem;
import solitonlab.equation.Profile;
import solitonlab.fem.Axis;
import solitonlab.fem.Grid;
import solitonlab.numerics.Vectors;
import solitonlab.solver.Discretization;
import solitonlab.solver.Frame;
import solitonlab.solver.Scale;
import solitonlab.solver.Simulation;
import solitonlab.text.Message;

/**
 * Looks for reasons to doubt a frame. Those about the data show in the first frame, and the others
 * in later ones, so a caller keeps what each frame adds, by message id.
 */
public final class Warnings {
  /** Shares of the wave's range, above which a flaw can be seen in the picture. */
  private static final double VISIBLE_JUMP = 2e-3;

  private static final double VISIBLE_ROUGHNESS = 2e-3;

  private Warnings() {}

  public static List<Warning> of(Problem problem, Discretization settings, Frame frame) {
    List<Warning> warnings = new ArrayList<>();
    double scale = Scale.of(frame.fields());
    Seam seam = new Seam(problem.domain());
    boolean jumps = false;
    for (int field = 0; field < problem.fields().size(); field++) {
      Field data = problem.fields().get(field);
      for (int direction = 0; direction < frame.grid().axes().size(); direction++) {
        double jump = seam.jump(data.initial(), direction, problem.start());
        boolean dataJump = jump > VISIBLE_JUMP * scale;
        Profile exact = data.exact();
        jumps |= dataJump;
        if (dataJump && frame.steps() == 0) {
          warnings.add(seam.dataWarning(problem, field, direction, jump));
        } else if (!dataJump
            && exact != null
            && seam.hasCrossed(
                exact, direction, problem.start(), frame.time(), VISIBLE_JUMP * scale)) {
          warnings.add(seam.exactWarning(direction));
        }
      }
    }
    // A jump at the seam is rough on any mesh, and has its own warning.
    // At the same error of interpolation, a higher degree has far fewer nodes to a crest.
    double visible = VISIBLE_ROUGHNESS * (frame.grid().x().degree() == 1 ? 3 : 1);
    if (!jumps && roughness(problem, frame) > visible) {
      warnings.add(underResolved(problem, settings, frame));
    }
    return warnings;
  }

  /** Whether one of the warnings says that the exact solution no longer applies. */
  public static boolean spoilExact(List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (warning.message().id().equals("warning.exactWrapped")) {
        return true;
      }
    }
    return false;
  }

  private static double roughness(Problem problem, Frame frame) {
    Grid grid = frame.grid();
    double largest = 0;
    for (int direction = 0; direction < grid.axes().size(); direction++) {
      largest = Math.max(largest, Scale.roughness(grid, frame.fields(), direction));
    }
    for (int field = 0; field < frame.fields().length; field++) {
      double[] values = frame.fields()[field];
      double scale = Scale.of(frame.fields());
      if (frame.steps() == 0 && grid.y() == null) {
        // The nodes may miss a narrow spike altogether.
        Grid dense = new Grid(Axis.elements(grid.x().period(), 4099, 1), null);
        double[][] truth = {dense.interpolate(problem.fields().get(field).initial(), frame.time())};
        double gap = Vectors.distance(grid.transfer(values, dense), truth[0]);
        largest = Math.max(largest, gap / Math.max(scale, Scale.of(truth)));
      }
    }
    return largest;
  }

  private static Warning underResolved(Problem problem, Discretization settings, Frame frame) {
    Grid grid = frame.grid();
    Equation equation = problem.equation();
    String id = frame.steps() == 0 ? "warning.coarseData" : "warning.coarseSolution";
    if (frame.steps() > 0 && equation.formsShocks()) {
      id = "warning.shock";
    }
    Axis y = grid.y();
    String cells = y == null ? "" + grid.x().cells() : grid.x().cells() + " × " + y.cells();
    Message message = Message.of(id, cells);
    if (!settings.cells().isEmpty() && frame.steps() == 0) {
      int chosen = new Simulation(problem, settings.withCells(List.of())).frame().grid().size();
      if (chosen > grid.size()) {
        return new Warning(message, Map.of("cells", "auto"));
      }
    }
    if (y == null
        ? 2 * grid.size() > Discretization.MAX_LINE_NODES
        : 4 * grid.size() > Discretization.MAX_PLANE_NODES) {
      return new Warning(message, Map.of());
    }
    return new Warning(
        message, Map.of("cells", 2 * grid.x().cells() + (y == null ? "" : "x" + 2 * y.cells())));
  }
}

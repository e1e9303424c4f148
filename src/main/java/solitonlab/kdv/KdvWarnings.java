package solitonlab.kdv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.control.StepLadder;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.PairFlux;
import solitonlab.kdv.equation.Source;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.pulse.PulseSurvey;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Field;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.model.StepRule;
import solitonlab.model.Warning;
import solitonlab.model.read.ResolutionReader;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.Message;

/** Looks for reasons to doubt a frame of the family. */
final class KdvWarnings {
  /** Shares of the wave's range, above which a flaw can be seen in the picture. */
  private static final double VISIBLE_JUMP = 2e-3;

  private static final double VISIBLE_ROUGHNESS = 2e-3;

  private static final double VISIBLE_LOSS = 0.03;

  private final KdvDiscretization run;
  private final Problem problem;
  private final Equation equation;
  private final SchemeSettings settings;

  KdvWarnings(KdvDiscretization run) {
    this.run = run;
    problem = run.problem();
    equation = run.equation();
    settings = run.settings();
  }

  /**
   * The warnings that a frame calls for.
   *
   * @param asPosed whether the frame follows from the initial data alone, with no change on the way
   */
  List<Warning> of(Frame frame, boolean asPosed) {
    List<Warning> warnings = new ArrayList<>();
    // The nodes may miss a narrow spike or a whole wave train, so sample the data densely.
    Frame start =
        startOn(
            frame.steps() == 0
                ? Grid.sampling(problem.domain(), problem.domain().probesPerSide())
                : frame.grid());
    double[] scales = WaveSize.ofEach(frame.fields());
    double[] firstScales = WaveSize.ofEach(start.fields());
    Seam seam = new Seam(problem.domain());
    boolean jumps = false;
    for (int field = 0; field < problem.fields().size(); field++) {
      Field data = problem.fields().get(field);
      scales[field] = Math.max(scales[field], firstScales[field]);
      double scale = scales[field];
      for (int direction = 0; direction < frame.grid().axes().size(); direction++) {
        double jump = seam.jump(data.initial(), direction, problem.start());
        boolean dataJump = jump > VISIBLE_JUMP * scale;
        Profile exact = data.exact();
        jumps |= dataJump;
        if (dataJump && jump > Seam.ROUNDING && frame.steps() == 0) {
          warnings.add(seam.dataWarning(problem, field, direction, jump));
        } else if (!dataJump
            && asPosed
            && exact != null
            && seam.hasCrossed(
                exact, direction, problem.start(), frame.time(), VISIBLE_JUMP * scale)) {
          warnings.add(seam.exactWarning(direction));
        }
      }
    }
    // For the same error of interpolation, degree 1 has far more nodes to a crest, and may be
    // rougher.
    double visible = VISIBLE_ROUGHNESS * (frame.grid().x().degree() == 1 ? 3 : 1);
    // A jump at the seam is rough on any mesh, and has its own warning.
    if (!jumps && roughness(frame, start, scales) > visible) {
      warnings.add(underResolved(frame));
    } else if (!jumps && frame.steps() == 0 && foreseenLoss(frame) > FastWaves.VISIBLE_LOSS) {
      warnings.add(KdvAdvice.useFourier("warning.fastWaves"));
    } else if (!jumps && asPosed && frame.steps() > 0 && lostShare(start, frame) > VISIBLE_LOSS) {
      warnings.add(KdvAdvice.useFourier("warning.lostEnergy"));
    }
    if (frame.steps() == 0 && isIllPosed(frame.fields())) {
      warnings.add(new Warning(Warning.Kind.PROBLEM, Message.of("warning.illPosedPair"), Map.of()));
    }
    if (frame.steps() == 0 && sourceJumps(seam, start.grid())) {
      warnings.add(new Warning(Warning.Kind.PROBLEM, Message.of("warning.seamSource"), Map.of()));
    }
    Source source = equation.source();
    Message flaw = frame.steps() == 0 && source != null ? PulseSurvey.flaw(source, problem) : null;
    if (flaw != null) {
      warnings.add(new Warning(Warning.Kind.PROBLEM, flaw, Map.of()));
    }
    return warnings;
  }

  /**
   * Whether the source jumps at the seam. The jump is judged against the largest of its shapes,
   * since a moving source may have left the domain in some of them.
   */
  private boolean sourceJumps(Seam seam, Grid grid) {
    Source source = equation.source();
    if (source == null) {
      return false;
    }
    double size = 0;
    double jump = 0;
    for (Profile shape : PulseSurvey.shapes(source, problem)) {
      size = Math.max(size, Interval.spanning(grid.interpolate(shape, 0)).magnitude());
      for (int direction = 0; direction < grid.axes().size(); direction++) {
        jump = Math.max(jump, seam.jump(shape, direction, 0));
      }
    }
    return jump > Math.max(VISIBLE_JUMP * size, Seam.ROUNDING);
  }

  private Frame startOn(Grid grid) {
    return new Frame(problem.start(), 0, grid, problem.initialValues(grid));
  }

  private static double roughness(Frame frame, Frame start, double[] scales) {
    Grid grid = frame.grid();
    double largest = 0;
    for (int direction = 0; direction < grid.axes().size(); direction++) {
      largest = Math.max(largest, WaveSize.roughness(grid, frame.fields(), direction));
    }
    for (int field = 0; frame.steps() == 0 && field < frame.fields().length; field++) {
      double[] held = grid.transfer(frame.fields()[field], start.grid());
      largest = Math.max(largest, Vectors.distance(held, start.fields()[field]) / scales[field]);
    }
    return largest;
  }

  /**
   * What the steps will lose of the fast waves in the data: with the step that the link gives, or
   * else with the shortest that the run can afford.
   */
  private double foreseenLoss(Frame first) {
    double horizon = problem.horizon(first);
    if (!run.dampsFastWaves() || horizon == 0) {
      return 0;
    }
    Grid grid = first.grid();
    State start = new State(first.time(), 0, grid, first.fields());
    double step;
    if (settings.stepRule() instanceof StepRule.Fixed fixed) {
      step = fixed.step();
    } else {
      step = run.stepper(start).stableStep();
      if (settings.stepRule() instanceof StepRule.Auto) {
        step = Math.min(step, StepLadder.affordableStep(grid, horizon));
      }
    }
    return new FastWaves(equation, start, horizon)
        .loss(Tableau.of(settings.scheme()), Math.min(step, horizon));
  }

  /**
   * The share of ∫(u - mean)² that is gone although the equation keeps it. Implicit steps damp what
   * they cannot follow, also where it was not in the data.
   */
  private double lostShare(Frame start, Frame frame) {
    boolean conserves =
        frame.fields().length == 1
            && equation.isConservative()
            && equation.mu() == 0
            && !equation.formsShocks();
    if (!conserves || settings.method() != Method.FEM || settings.scheme() == Scheme.EULER) {
      return 0;
    }
    Grid grid = frame.grid();
    double before = grid.variance(start.fields()[0]);
    double rounding = 1e-3 * WaveSize.of(start.fields());
    return (before - grid.variance(frame.fields()[0])) / (before + rounding * rounding);
  }

  /**
   * Whether a pair's wave speeds are complex, so that short waves grow without bound. Dispersion
   * that is equal in both fields does not prevent this.
   */
  private boolean isIllPosed(double[][] fields) {
    return equation.nu() == 0
        && equation.mu() == 0
        && equation.fluxes().get(0) instanceof PairFlux pair
        && pair.instability(fields) > 0.01 * pair.speedBound(fields);
  }

  private Warning underResolved(Frame frame) {
    Grid grid = frame.grid();

    Warning.Kind kind = Warning.Kind.COARSE;
    String id = frame.steps() == 0 ? "warning.coarseData" : "warning.coarseSolution";
    if (frame.steps() > 0 && equation.formsShocks()) {
      id = "warning.shock";
      kind = Warning.Kind.SHOCK;
    }
    Axis y = grid.y();
    String cells = y == null ? "" + grid.x().cells() : grid.x().cells() + " × " + y.cells();
    Message message = Message.of(id, cells);
    // Twice the cells may not be enough, whereas the automatic mesh grows with the solution.
    boolean mayGrow = 4 * grid.size() <= KdvTargets.of(equation, settings).mostNodes();
    if (!settings.cells().isEmpty() && frame.steps() > 0 && equation.isDispersive() && mayGrow) {
      return new Warning(kind, message, Map.of("cells", "auto"));
    }
    if (!settings.cells().isEmpty() && frame.steps() == 0) {
      KdvDiscretization automatic = new KdvDiscretization(problem, equation, settings.automatic());
      Grid chosen = automatic.meshControl().initial();
      if (chosen.size() > grid.size()) {
        // More cells are no remedy if the steps then lose the waves that they hold.
        for (Warning next : automatic.warnings(startOn(chosen))) {
          if (next.remedy().equals(KdvAdvice.FOURIER)) {
            return new Warning(kind, message, KdvAdvice.FOURIER);
          }
        }
        return new Warning(kind, message, Map.of("cells", "auto"));
      }
    }
    if (y == null
        ? 2 * grid.size() > ResolutionReader.MAX_LINE_NODES
        : 4 * grid.size() > ResolutionReader.MAX_PLANE_NODES) {
      return new Warning(kind, message, Map.of());
    }
    return new Warning(kind, message, Map.of("cells", Warning.doubledCells(grid)));
  }
}

package solitonlab.basin;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.ErrorMeasure;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Model;
import solitonlab.model.Norm;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.model.ScriptResults;
import solitonlab.model.Units;
import solitonlab.model.Water;

/**
 * Water on a plane. With the depth h, the mean velocity u, the bed b and η = h + b,
 *
 * <pre>
 * h_t + ∇·(hu) = 0        u_t + u·∇u + g ∇(η + p) = ψ - g n² u|u| / h^(4/3)
 * </pre>
 *
 * p is a pressure on the surface, in metres of water. ψ is 0 in the shallow-water equations, and in
 * those of Serre, Green and Naghdi the acceleration by the non-hydrostatic pressure, without its
 * terms of second order in the bed's slope. Between walls both keep the volume and, until a wave
 * breaks, the energy.
 */
public final class BasinModel implements Model, ScriptResults {
  private static final Norm MISPLACED_WATER = new Norm("$L^1$", "study.norm.water");
  private static final Norm WAVE_HEIGHTS = new Norm("$L^1$", "study.norm.heights");

  /** Once the waves have left, errors are still measured against this share of what they were. */
  private static final double LEAST_WAVE = 0.1;

  /** An endless run's span, in crossings by a long wave. */
  private static final double SPAN = 1.9;

  private final Basin basin;
  private final Readout readout = new BasinReadout();
  private @Nullable BasinSurvey survey;

  public BasinModel(Basin basin) {
    this.basin = basin;
  }

  /** The problem must be a basin's. */
  public static BasinModel of(Problem problem) {
    return (BasinModel) problem.model();
  }

  public Basin basin() {
    return basin;
  }

  /** Made at first use, since reading a link must stay cheap. */
  public BasinSurvey survey() {
    if (survey == null) {
      survey = new BasinSurvey(basin);
    }
    return survey;
  }

  /**
   * Whether two runs are compared by their maps of heights. After many wavelengths a train is out
   * of phase on any mesh that can be afforded, although its pattern is right.
   */
  public boolean judgesHeights() {
    return Double.isFinite(survey().period());
  }

  @Override
  public Units units() {
    return new Units("m", "s");
  }

  @Override
  public Invariants invariants() {
    return new BasinInvariants(this);
  }

  @Override
  public Readout readout() {
    return readout;
  }

  @Override
  public ErrorMeasure errorMeasure() {
    return judgesHeights()
        ? new ErrorMeasure(WAVE_HEIGHTS, this::misplaced, this::misplaced, BasinFields.HEIGHT)
        : new ErrorMeasure(MISPLACED_WATER, this::misplaced, this::misplaced);
  }

  @Override
  public double speedBound(Frame frame, int direction) {
    return Math.sqrt(basin.physics().gravity() * (survey().depth() + 2 * survey().amplitude()));
  }

  @Override
  public double timeScale(Frame first) {
    return SPAN * survey().crossingTime();
  }

  @Override
  public Map<String, Double> results(Frame last) {
    return Map.of(Water.Runup.NAME, last.tallies()[BasinTallies.RUNUP]);
  }

  /** Roughly the area that one wave covers. */
  double waveArea() {
    double length = survey().wavelength();
    return Math.min(length, basin.sideX().length()) * Math.min(length, basin.sideY().length());
  }

  /**
   * The sum of the gaps in the surface or in the heights, as a share of the sum of the waves. Cells
   * at the edge of a wall or a shore are left out, since another mesh has that edge elsewhere.
   */
  private double misplaced(Problem problem, Frame frame, int field, double[] truth) {
    double[] own = frame.fields()[field];
    double[] bed = frame.fields()[BasinFields.BED];
    int columns = frame.grid().x().size();
    double rest = survey().restLevel();
    double gaps = 0;
    double waves = 0;
    for (int i = 0; i < truth.length; i++) {
      boolean inner = BasinReadout.isWater(frame, i);
      for (int step : new int[] {-1, 1, -columns, columns}) {
        inner &= i + step < 0 || i + step >= truth.length || BasinReadout.isWater(frame, i + step);
      }
      if (inner) {
        double right = field == BasinFields.SURFACE ? Math.max(truth[i], bed[i]) : truth[i];
        gaps += Math.abs(own[i] - right);
        waves += Math.abs(right - (field == BasinFields.SURFACE ? Math.max(rest, bed[i]) : 0));
      }
    }
    double stirred = frame.tallies().length > 0 ? frame.tallies()[BasinTallies.STIRRED] : 0;
    double height = Math.max(1e-8 * survey().depth(), Math.max(survey().amplitude(), stirred));
    return gaps / Math.max(waves, LEAST_WAVE * height * waveArea() / frame.grid().weight(0));
  }
}

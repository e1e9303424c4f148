package solitonlab.tank.mesh;

import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Survey;
import solitonlab.water.PaddleSpectrum;
import solitonlab.water.Physics;

/** Chooses the number of cells: enough for the data, and for what they will turn into. */
final class AutoCells {
  /** In nodes times steps: a few seconds of work, and the most that resolving the data may cost. */
  private static final double USUAL_WORK = 8e6;

  private static final double MOST_WORK = 2e8;
  private static final int MOST_NODES = 20_000;

  /**
   * Errors of interpolation, as shares of the wave: the aim, and what would show in the picture.
   */
  private static final double FINE = 5e-5;

  static final double VISIBLE = 3e-3;

  /** These counts and widths are for degree 4. */
  private static final int FEWEST_CELLS = 32;

  private static final int CELLS_FOR_FRONTS = 200;
  private static final double CELLS_PER_WAVELENGTH = 8;

  /** The paddle's shortest waves get this share of those cells. */
  private static final double WEAK_WAVES = 0.5;

  private static final double CELLS_PER_DECAY = 2;
  private static final double CELLS_PER_DEPTH_AT_JUMPS = 2;
  private static final double CELLS_PER_RUNUP = 4;

  /** A steeper shore needs no more cells than this one: the water hardly moves along it. */
  private static final double STEEP_SHORE = 0.2;

  /**
   * Nor need a cell be under this share of the shoaled wave's length: a narrower shore is a wall.
   */
  private static final double WALL_LIKE = 0.02;

  private final Survey survey;
  private final Grading grading;
  private final DataMisfit misfit;
  private final int degree;
  private final double rootLength;

  AutoCells(Survey survey, Grading grading, DataMisfit misfit, int degree) {
    this.survey = survey;
    this.grading = grading;
    this.misfit = misfit;
    this.degree = degree;
    rootLength = grading.rootLength();
  }

  int count() {
    double perDegree = Math.pow(4.0 / degree, degree < 4 ? 1.5 : 1);
    double usual = affordable(USUAL_WORK);
    double most = Math.max(FEWEST_CELLS, affordable(MOST_WORK));
    double needed = perDegree * Math.max(FEWEST_CELLS, forPaddle(survey.paddle().frequency()));
    if (survey.tank().paddle() != null) {
      PaddleSpectrum spectrum = survey.paddleSpectrum();
      needed = Math.max(needed, perDegree * WEAK_WAVES * forPaddle(spectrum.highestPeak()));
      needed =
          Math.max(needed, Math.min(usual, perDegree * WEAK_WAVES * forPaddle(spectrum.highest())));
    }
    double wanted = Math.max(needed, Math.min(usual, perDegree * forWhatWillForm()));
    int cells = (int) Math.ceil(Math.min(most, wanted));
    while (cells < most
        && misfit.on(grading.edges(cells), degree) > (cells < usual ? FINE : VISIBLE)) {
      cells += 1 + cells / 7;
    }
    return cells;
  }

  /** With N cells the step is about 2 ∫dx/√(gd) / (N p (p + 1)). */
  private double affordable(double work) {
    double crossings = survey.span() * Math.sqrt(survey.tank().physics().gravity()) / rootLength;
    double cells = Math.sqrt(2 * work / (crossings * degree * degree * (degree + 1)));
    return Math.min(cells, (double) MOST_NODES / degree);
  }

  private double forPaddle(double frequency) {
    if (frequency == 0) {
      return 0;
    }
    OpenEnd sea = survey.beyond(true);
    double wavenumber = sea.wavenumber(frequency);
    if (survey.tank().physics().dispersive()) {
      wavenumber = Math.min(wavenumber, Physics.HIGHEST_KD / sea.depth());
    }
    return grading.cellsFor(0, 2 * Math.PI / wavenumber / CELLS_PER_WAVELENGTH, rootLength);
  }

  /**
   * The cells for what the start does not show: solitary waves of twice the shoaled height, as at a
   * wall, the ripples from a jump, and the run-up.
   */
  private double forWhatWillForm() {
    boolean dispersive = survey.tank().physics().dispersive();
    double[] bed = survey.bed();
    double spacing = survey.places()[1] - survey.places()[0];
    double breaking = survey.breakingDepth();
    double narrowest =
        WALL_LIKE * survey.waveVolume() / survey.amplitude() * Math.sqrt(breaking / survey.depth());
    double cells = !dispersive || misfit.isRough() ? CELLS_FOR_FRONTS : 0;
    for (int i = 1; i < bed.length && survey.amplitude() > 0; i++) {
      double still = survey.level() - bed[i];
      double depth = Math.max(still, breaking);
      double width = Double.POSITIVE_INFINITY;
      if (dispersive && still > 0) {
        width = 1 / Physics.solitaryDecay(2 * survey.amplitudeAt(depth), depth) / CELLS_PER_DECAY;
        width = misfit.isRough() ? Math.min(width, depth / CELLS_PER_DEPTH_AT_JUMPS) : width;
      }
      if (Math.abs(still) < breaking || (still > 0) != (survey.level() > bed[i - 1])) {
        double slope = Math.min(STEEP_SHORE, Math.abs(bed[i] - bed[i - 1]) / spacing);
        width = Math.min(width, Math.max(narrowest, breaking / slope / CELLS_PER_RUNUP));
        cells = Math.max(cells, CELLS_FOR_FRONTS);
      }
      cells = Math.max(cells, grading.cellsFor(i, width, rootLength));
    }
    return cells;
  }
}

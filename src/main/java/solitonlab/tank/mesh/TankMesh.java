package solitonlab.tank.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;

/** The mesh of a tank: its own cells, and beyond an open end or a paddle those of a zone. */
public final class TankMesh {
  private static final int FEWEST_ZONE_CELLS = 4;

  /** Beyond so many cells, each of a zone's is wider than the last by this share. */
  private static final int EVEN_ZONE_CELLS = 32;

  private static final double ZONE_GROWTH = 0.03;

  private static final double ZONE_WAVELENGTHS = 2.5;

  /**
   * A zone of any length absorbs long waves. So it is at most so many depths long, or this share of
   * the tank if that is more.
   */
  private static final double ZONE_DEPTHS = 24;

  private static final double ZONE_SHARE = 0.125;

  private final Survey survey;
  private final int degree;
  private final Grading grading;
  private final List<Double> corners;
  private final boolean rough;

  /** Made at first use: a changed run often needs only the grading. */
  private @Nullable DataMisfit misfit;

  private int automaticCells;

  public TankMesh(Survey survey, int degree) {
    this.survey = survey;
    this.degree = degree;
    List<Double> walls = new ArrayList<>();
    survey.features().cliffs().forEach(cliff -> walls.add(cliff.wall()));
    List<Double> kinks = survey.waterCorners();
    rough = !kinks.isEmpty();
    kinks.addAll(survey.features().corners());
    grading = new Grading(survey, walls, kinks);
    corners = new ArrayList<>(walls);
    corners.addAll(kinks);
  }

  public int automaticCells() {
    if (automaticCells == 0) {
      automaticCells = new AutoCells(survey, grading, misfit(), degree).count();
    }
    return automaticCells;
  }

  /** Whether so many cells would visibly miss the data. */
  public boolean missesData(int cells) {
    return misfit().on(grading.edges(cells), degree) > AutoCells.VISIBLE;
  }

  public boolean hasRoughWater() {
    return rough;
  }

  /** With so many cells in the tank itself. */
  public Axis axis(int cells) {
    Side side = survey.tank().side();
    double[] own = grading.edges(cells);
    own[cells] = side.to();
    double[] left = zone(side.ends().left(), true, own[1] - own[0]);
    double[] right = zone(side.ends().right(), false, own[cells] - own[cells - 1]);
    double[] edges = new double[left.length + own.length + right.length];
    for (int i = 0; i < left.length; i++) {
      edges[left.length - 1 - i] = side.from() - left[i];
    }
    System.arraycopy(own, 0, edges, left.length, own.length);
    for (int i = 0; i < right.length; i++) {
      edges[left.length + own.length + i] = side.to() + right[i];
    }
    return Axis.graded(side.isPeriodic() ? Ends.JOINED : Ends.WALLS, edges, degree);
  }

  /** The part of an axis that lies in the tank itself. */
  public static Axis visiblePart(Axis axis, Side side) {
    double[] edges = axis.edges();
    int first = Arrays.binarySearch(edges, side.from());
    int last = Arrays.binarySearch(edges, side.to());
    return Axis.graded(side.ends(), Arrays.copyOfRange(edges, first, last + 1), axis.degree());
  }

  private DataMisfit misfit() {
    if (misfit == null) {
      misfit = new DataMisfit(survey, corners, rough);
    }
    return misfit;
  }

  /** How far each edge of the zone lies beyond the end. */
  private double[] zone(Ends.End end, boolean left, double width) {
    if (end != Ends.End.OPEN) {
      return new double[0];
    }
    Tank tank = survey.tank();
    OpenEnd sea = survey.beyond(left);
    double depth = sea.depth();
    double length = Math.max(ZONE_SHARE * tank.side().length(), ZONE_DEPTHS * depth);
    length = Math.min(length, 2 * tank.side().length());
    double wavenumber = sea.wavenumber(survey.paddle().frequency());
    length = Math.min(length, ZONE_WAVELENGTHS * 2 * Math.PI / wavenumber);
    length = Math.max(length, FEWEST_ZONE_CELLS * width);
    double lead = left && tank.paddle() != null ? Inlet.of(survey, width, degree).length() : 0;
    double even = lead + EVEN_ZONE_CELLS * width;
    List<Double> distances = new ArrayList<>();
    for (double reached = 0; reached + width / 2 < lead + length; ) {
      reached += width + ZONE_GROWTH * Math.max(0, reached - even);
      distances.add(reached);
    }
    double[] edges = new double[distances.size()];
    Arrays.setAll(edges, distances::get);
    return edges;
  }
}

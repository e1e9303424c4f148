package solitonlab.ui.basin.picture;

import solitonlab.basin.BasinModel;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.UprightAxis;

/** The upright axis of the cross-section and the gauges. */
public final class BasinAxis implements UprightAxis {
  /** If the waves would fill less of the axis than this, it is broken and the depths squeezed. */
  private static final double LEAST_BAND = 0.3;

  @Override
  public double datum(Scene scene) {
    return BasinModel.of(scene.problem()).basin().level();
  }

  /** Leaves room for the waves that a paddle or a dipper has yet to make. */
  @Override
  public Interval heights(Scene scene, Interval waves) {
    WaveScales scales = WaveScales.of(scene.problem());
    double size = scales.amplitude();
    return waves.union(new Interval(-size / 2, size).shifted(scales.level()));
  }

  @Override
  public Scale scale(Scene scene, Interval band) {
    WaveScales scales = WaveScales.of(scene.problem());
    double floor = Math.min(band.from(), scales.level() - scales.depth()) - scales.depth() / 7;
    Interval all = new Interval(floor, band.to() + band.length() / 4);
    return band.length() < LEAST_BAND * all.length()
        ? Scale.broken("", all, band.from() - band.length() / 8, 0.4)
        : Scale.linear("", all);
  }
}

package solitonlab.tank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Readout;
import solitonlab.model.Water;
import solitonlab.numerics.Polyline;
import solitonlab.tank.scheme.TankState;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Cliff;

/** A tank's water, for the page. */
record TankWater(TankModel model) implements Water {

  @Override
  public double gravity() {
    return model.tank().physics().gravity();
  }

  @Override
  public double level() {
    return model.tank().level();
  }

  @Override
  public double levelAt(double x) {
    return model.tank().still().at(x);
  }

  @Override
  public Profile bed() {
    return model.tank().bed();
  }

  @Override
  public @Nullable DoubleUnaryOperator paddle() {
    return model.tank().paddle();
  }

  @Override
  public double paddlePeriod() {
    double sine = model.survey().tank().sineFrequency(model.survey().paddle());
    return 2 * Math.PI / (Double.isNaN(sine) ? model.survey().paddle().frequency() : sine);
  }

  @Override
  public double secondHarmonic() {
    return SecondHarmonic.of(model.survey());
  }

  @Override
  public double amplitude() {
    return model.survey().amplitude();
  }

  /** The bed comes from its formula, so that corners are sharp on any mesh. */
  @Override
  public Section section(Frame frame, double[] places) {
    Readout readout = model.readout();
    double[] read = beforeCliffs(places);
    double[] surface = readout.curve(frame, TankFields.SURFACE, 0).values(read);
    double[] held = readout.curve(frame, TankFields.BED, 0).values(read);
    double[] foam = readout.curve(frame, TankFields.FOAM, 0).values(read);
    double[] bed = new double[places.length];
    double dry = WaterMeter.dryDepth(model.survey());
    for (int i = 0; i < places.length; i++) {
      bed[i] = model.tank().bed().at(model.tank().side().inside(places[i]), frame.time());
      surface[i] = surface[i] - held[i] > dry ? Math.max(surface[i], bed[i]) : bed[i];
      foam[i] = Math.max(0, Math.min(1, foam[i]));
    }
    return new Section(surface, bed, foam);
  }

  @Override
  public @Nullable Runup runup(Frame frame) {
    double[] tallies = frame.tallies();
    return tallies.length > 0 && tallies[TankState.RUNUP] > 0
        ? new Runup(tallies[TankState.RUNUP_PLACE], tallies[TankState.RUNUP])
        : null;
  }

  /** Water never passes what floats on it, so the volume to its left grows only by the inflow. */
  @Override
  public double drifted(Frame first, double x, Frame frame) {
    double[] before = volumes(first);
    double[] now = volumes(frame);
    double inflow = tally(frame, TankState.INFLOW) - tally(first, TankState.INFLOW);
    double volume = Polyline.interpolate(faces(first), before, x) + inflow;
    Side stock = new Side(0, now[now.length - 1], model.tank().side().ends());
    volume = stock.wrap(volume);
    return volume < 0 || volume > stock.to()
        ? Double.NaN
        : Polyline.interpolate(now, faces(frame), volume);
  }

  @Override
  public double volumeBeyond(Frame frame, double x) {
    double[] volumes = volumes(frame);
    return volumes[volumes.length - 1]
        - Polyline.interpolate(faces(frame), volumes, x)
        + tally(frame, TankState.OUTFLOW);
  }

  /**
   * Specks lie at equal steps of volume, counted from the water that was at the left end at the
   * start. So one frame tells where they are, whatever came before it.
   */
  @Override
  public List<Trail> trails(List<Frame> frames, int count) {
    Frame frame = frames.get(0);
    double[] volumes = volumes(frame);
    double[] faces = faces(frame);
    double total = volumes[volumes.length - 1];
    double spacing = (model.tank().side().isPeriodic() ? total : calmVolume(frame)) / count;
    double first = 0.5 + tally(frame, TankState.INFLOW) / spacing;
    SpeckPaths paths = new SpeckPaths(model.survey(), frames);
    List<Trail> trails = new ArrayList<>();
    for (int i = 0; i < 4 * count && spacing > 0; i++) {
      double number = i - Math.floor(first);
      double volume = (first + number) * spacing;
      if (volume < total) {
        trails.add(paths.trail(Polyline.interpolate(volumes, faces, volume), number));
      }
    }
    return trails;
  }

  @Override
  public double refills(Frame frame) {
    // A picture between two frames has a count between theirs.
    return Math.floor(tally(frame, TankState.REFILLS));
  }

  @Override
  public PaddlePose paddlePose(Frame frame) {
    DoubleUnaryOperator formula = paddle();
    return frame.tallies().length == 0 && formula != null
        ? new PaddlePose(formula.applyAsDouble(frame.time()), 0)
        : new PaddlePose(
            tally(frame, TankState.PADDLE_HEIGHT), tally(frame, TankState.PADDLE_STROKE));
  }

  /** The stretch has soft edges whose weights add up to 1, so that no node counts in part. */
  @Override
  public double waveEnergy(Frame frame, double x, double wavelength) {
    Axis axis = frame.grid().x();
    double edge = wavelength / 4;
    double reach = (wavelength + edge) / 2;
    double middle = Math.max(axis.side().from() + reach, Math.min(axis.side().to() - reach, x));
    double[] shares = axis.nodes();
    double[] raised = new double[shares.length];
    double[] surface = frame.fields()[TankFields.SURFACE];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.max(0, Math.min(1, (reach - Math.abs(shares[i] - middle)) / edge));
      raised[i] = shares[i] * surface[i];
    }
    double level = frame.grid().integral(raised) / frame.grid().integral(shares);
    double[] depth = frame.fields()[TankFields.DEPTH];
    double[] calm = new double[depth.length];
    Arrays.setAll(calm, i -> Math.max(0, depth[i] - surface[i] + level));
    WaterMeter meter = model.meter(axis);
    IntToDoubleFunction share = node -> shares[node % shares.length];
    return meter.energy(frame.time(), depth, frame.fields()[TankFields.VELOCITY], share)
        - meter.energy(frame.time(), calm, new double[calm.length], share);
  }

  @Override
  public double restLevel() {
    return model.survey().restLevel();
  }

  /** The scheme stands a cliff upright, so the water on its face is that before its wall. */
  private double[] beforeCliffs(double[] places) {
    double[] read = places.clone();
    for (Cliff cliff : model.survey().features().cliffs()) {
      for (int i = 0; i < read.length; i++) {
        read[i] = cliff.covers(read[i]) && !cliff.isBefore(read[i]) ? cliff.wall() : read[i];
      }
    }
    return read;
  }

  /** The frame has the bed of its own time, which a change may since have replaced. */
  private double calmVolume(Frame frame) {
    double[] bed =
        model.tank().bed().moves()
            ? model.meter(frame.grid().x()).bed(model.tank().times().from())
            : frame.fields()[TankFields.BED];
    double[] depths = new double[bed.length];
    Arrays.setAll(depths, i -> Math.max(0, restLevel() - bed[i]));
    return frame.grid().integral(depths);
  }

  /** 0 in a frame without tallies, such as a picture of the start. */
  private static double tally(Frame frame, int which) {
    return frame.tallies().length > 0 ? frame.tallies()[which] : 0;
  }

  /** The volume to the left of each of the {@link #faces}. */
  private static double[] volumes(Frame frame) {
    double[] faces = faces(frame);
    double[] depth = frame.fields()[TankFields.DEPTH];
    double[] volumes = new double[faces.length];
    for (int i = 1; i < faces.length; i++) {
      volumes[i] = volumes[i - 1] + (faces[i] - faces[i - 1]) * depth[(i - 1) % depth.length];
    }
    return volumes;
  }

  /** The ends of the stretches that the nodes stand for, from one end of the tank to the other. */
  private static double[] faces(Frame frame) {
    Axis axis = frame.grid().x();
    double[] faces = new double[axis.cells() * axis.degree() + 2];
    faces[0] = axis.side().from();
    faces[1] = faces[0] + axis.cellWidth(0) * axis.element().weight(0) / 2;
    for (int i = 2; i + 1 < faces.length; i++) {
      faces[i] = faces[i - 1] + axis.weight(i - 1);
    }
    faces[faces.length - 1] = axis.side().to();
    return faces;
  }
}

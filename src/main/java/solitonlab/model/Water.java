package solitonlab.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;

/** An optional part of a {@link Model}: real water over a bed, to be drawn and shaped as such. */
public interface Water {
  /** In kg/m³. The models count energy for a density of 1. */
  double DENSITY = 1000;

  /** A model that has it. */
  interface Owner {
    Water water();
  }

  /** Null for any other model. */
  static @Nullable Water in(Model model) {
    return model instanceof Owner owner ? owner.water() : null;
  }

  /** The highest point that the water has reached over land, above the {@link #level}. */
  record Runup(double x, double height) {
    /** Among the {@link ScriptResults}. */
    public static final String NAME = "runup";
  }

  /**
   * The water at some places.
   *
   * @param surface the bed, where that is dry
   * @param foam from 0 to 1
   */
  record Section(double[] surface, double[] bed, double[] foam) {}

  /** The height that the paddle sends in, and how far a hand has pushed it. */
  record PaddlePose(double height, double stroke) {}

  /**
   * The path of a speck in the water, from the present backwards. Its height is rest + rise. The
   * places go on across joined ends.
   *
   * @param rest the height that it would have at that place in calm water
   * @param depth of the water where it is now
   */
  record Trail(double[] x, double[] rest, double[] rise, double depth) {}

  double gravity();

  /** The height of the still water that the link's waves count from. */
  double level();

  /** The same at a place: 0 in a hollow that the sea can't reach. */
  double levelAt(double x);

  /** The bed's height, as the link has it. */
  Profile bed();

  /** The height of the wave that a paddle sends in at the left end, by time; null for none. */
  @Nullable DoubleUnaryOperator paddle();

  /** The mean period of the paddle's wave; infinite if it makes none. */
  double paddlePeriod();

  /**
   * The greatest second harmonic of a paddle's sine in a flat tank, as a share of the first; 0 for
   * any other tank.
   */
  double secondHarmonic();

  /** How far from the level the waves will reach, roughly; 0 for water at rest. */
  double amplitude();

  Section section(Frame frame, double[] places);

  /** Null while no land has been wetted. */
  @Nullable Runup runup(Frame frame);

  /** Where the water that was at x in one frame has drifted to; NaN once it has left. */
  double drifted(Frame first, double x, Frame frame);

  /**
   * The volume to the right of x, with all that has left by the right end. Between two changes it
   * grows by what passes x.
   */
  double volumeBeyond(Frame frame, double x);

  /** Counts the changes that have put water in or taken it away. No drift is known across one. */
  double refills(Frame frame);

  /** The trails of about so many specks, through frames that go from the present backwards. */
  List<Trail> trails(List<Frame> frames, int count);

  /** The energy in the wavelength nearest to x, above that of the same water at rest. */
  double waveEnergy(Frame frame, double x, double wavelength);

  PaddlePose paddlePose(Frame frame);

  /** The height of the surface when the water is calm. */
  double restLevel();
}

package solitonlab.basin.scheme;

import solitonlab.basin.hand.Fingertip;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.Basin;
import solitonlab.water.PaddleSignal;

/** The rows of a basin's state, by index. The first ones have a value for each stored cell. */
public final class BasinState {
  public static final int DEPTH = 0;

  /** How fast the depth grew in the last step. */
  public static final int RISE = 1;

  /** On the faces, half of the last step ago. */
  public static final int VELOCITY_X = 2;

  public static final int VELOCITY_Y = 3;

  /** The surface's vertical velocity, and the pressure that accelerates it. */
  public static final int VERTICAL = 4;

  public static final int PRESSURE = 5;

  /** 1 while a cell breaks, and fading afterwards. */
  public static final int FOAM = 6;

  /** The greatest and least depth in the open window of time, and before it. */
  public static final int CREST = 7;

  public static final int TROUGH = 8;
  public static final int DEEPEST = 9;
  public static final int SHALLOWEST = 10;

  /** Crest less trough, as last published. */
  public static final int HEIGHT = 11;

  public static final int CELL_ROWS = 12;

  /** For each cell of the layers across x, and across y: the height that came from that flux. */
  public static final int LAYER_X = 12;

  public static final int LAYER_Y = 13;
  public static final int PADDLE = 14;
  public static final int FINGER = 15;

  /** For each piece of the pressure, how far its own clock is ahead. */
  public static final int CLOCKS = 16;

  public static final int TALLIES = 17;

  /** Places in the row of tallies. */
  public static final int LAST_STEP = 0;

  public static final int STIRRED = 1;
  public static final int RUNUP = 2;
  public static final int RUNUP_X = 3;
  public static final int RUNUP_Y = 4;
  public static final int WINDOW_START = 5;
  private static final int TALLY_COUNT = 6;

  private BasinState() {}

  /** All zeros, and without the layers' rows. */
  public static double[][] blank(BasinMesh mesh, Basin basin) {
    double[][] values = new double[TALLIES + 1][0];
    for (int row = 0; row < CELL_ROWS; row++) {
      values[row] = new double[mesh.size];
    }
    values[PADDLE] = new double[PaddleSignal.SIZE];
    values[FINGER] = new double[Fingertip.SIZE];
    values[CLOCKS] = new double[basin.pressure().pieces().size()];
    values[TALLIES] = new double[TALLY_COUNT];
    return values;
  }
}

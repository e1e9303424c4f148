package solitonlab.basin;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.scheme.BasinState;
import solitonlab.basin.scheme.WaterScales;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.Frame;
import solitonlab.model.State;
import solitonlab.water.PaddleSignal;

/** Makes the frames and the script's fields of the states on one mesh. */
final class BasinFrames {
  private final BasinSurvey survey;
  private final BasinMesh mesh;
  private final double[] bed;
  private final double[] solid;
  private final double[] noFoam;

  /** The visible cells of walls that have a neighbour outside the wall. */
  private final int[] rim;

  BasinFrames(BasinSurvey survey, BasinMesh mesh) {
    this.survey = survey;
    this.mesh = mesh;
    bed = mesh.visiblePart(mesh.bed);
    double[] walls = new double[mesh.size];
    Arrays.setAll(walls, k -> mesh.solid[k] ? 1 : 0);
    solid = mesh.visiblePart(walls);
    noFoam = new double[bed.length];
    rim =
        mesh.cellsWhere(
            k ->
                mesh.solid[k]
                    && mesh.isVisible(k)
                    && walls[k - 1] + walls[k + 1] + walls[k - mesh.stride] + walls[k + mesh.stride]
                        < 4);
  }

  BasinMesh mesh() {
    return mesh;
  }

  Frame of(State state) {
    double[][] values = state.values();
    double[] own = values[BasinState.TALLIES];
    WaterScales scales = WaterScales.of(survey, own[BasinState.STIRRED]);
    double[] foam = foam(values, scales);
    double[][] fields = {
      surface(values[BasinState.DEPTH], scales.dry()),
      bed,
      mesh.visiblePart(values[BasinState.HEIGHT]),
      foam,
      solid
    };
    double[] clocks = values[BasinState.CLOCKS];
    double[] tallies = new double[BasinTallies.CLOCKS + clocks.length];
    addVolumeAndEnergy(values, tallies);
    tallies[BasinTallies.RUNUP] = own[BasinState.RUNUP];
    tallies[BasinTallies.RUNUP_X] = own[BasinState.RUNUP_X];
    tallies[BasinTallies.RUNUP_Y] = own[BasinState.RUNUP_Y];
    tallies[BasinTallies.STIRRED] = own[BasinState.STIRRED];
    tallies[BasinTallies.PADDLE_HEIGHT] =
        new PaddleSignal(survey.basin().paddle(), 0, values[BasinState.PADDLE]).at(state.time());
    System.arraycopy(clocks, 0, tallies, BasinTallies.CLOCKS, clocks.length);
    return new Frame(
        state.time(), state.steps(), mesh.visible(), fields, tallies, foam == noFoam ? 1 : 2);
  }

  /** The state's velocities must have caught up with its depths. */
  Map<String, double[]> forScripts(double[][] values) {
    double dry = WaterScales.of(survey, values[BasinState.TALLIES][BasinState.STIRRED]).dry();
    double[] depth = values[BasinState.DEPTH];
    double[] u = values[BasinState.VELOCITY_X];
    double[] v = values[BasinState.VELOCITY_Y];
    IntToDoubleFunction deepest =
        k -> Math.max(values[BasinState.CREST][k], values[BasinState.DEEPEST][k]);
    IntToDoubleFunction shallowest =
        k -> Math.min(values[BasinState.TROUGH][k], values[BasinState.SHALLOWEST][k]);
    Map<String, double[]> fields = new LinkedHashMap<>();
    fields.put("vel", outsideWalls(k -> depth[k] > dry ? (u[k - 1] + u[k]) / 2 : 0));
    fields.put("vely", outsideWalls(k -> depth[k] > dry ? (v[k - mesh.stride] + v[k]) / 2 : 0));
    fields.put("highest", surfaceOver(deepest, dry));
    fields.put("lowest", surfaceOver(shallowest, dry));
    return fields;
  }

  private double[] surfaceOver(IntToDoubleFunction depth, double dry) {
    return outsideWalls(
        k -> mesh.bed[k] + (depth.applyAsDouble(k) > dry ? depth.applyAsDouble(k) : 0));
  }

  private double[] outsideWalls(IntToDoubleFunction value) {
    double[] values = new double[mesh.size];
    Arrays.setAll(values, k -> mesh.solid[k] ? 0 : value.applyAsDouble(k));
    return mesh.visiblePart(values);
  }

  private double[] surface(double[] depth, double dry) {
    double level = survey.basin().level();
    int columns = mesh.x.inside();
    double[] surface = new double[bed.length];
    for (int row = 0, i = 0; row < mesh.y.inside(); row++) {
      for (int k = mesh.rowStart(row), end = k + columns; k < end; k++, i++) {
        surface[i] =
            depth[k] > dry ? depth[k] + bed[i] : mesh.solid[k] || level < bed[i] ? level : bed[i];
      }
    }
    int[] steps = {-1, 1, -mesh.stride, mesh.stride};
    for (int k : rim) {
      double sum = 0;
      int count = 0;
      for (int step : steps) {
        sum += depth[k + step] > dry ? depth[k + step] + mesh.bed[k + step] : 0;
        count += depth[k + step] > dry ? 1 : 0;
      }
      int place = k - mesh.rowStart(0);
      surface[place / mesh.stride * columns + place % mesh.stride] =
          count > 0 ? sum / count : level;
    }
    return surface;
  }

  private double[] foam(double[][] values, WaterScales scales) {
    double[] depth = values[BasinState.DEPTH];
    double[] own = values[BasinState.FOAM];
    double dry = scales.dry();
    double[] foam = noFoam;
    for (int row = 0, i = 0; row < mesh.y.inside(); row++) {
      for (int k = mesh.rowStart(row), end = k + mesh.x.inside(); k < end; k++, i++) {
        double mark =
            depth[k] > dry
                ? own[k]
                : Math.max(values[BasinState.CREST][k], values[BasinState.DEEPEST][k])
                        > scales.wet()
                    ? -1
                    : 0;
        if (mark != 0) {
          foam = foam == noFoam ? new double[bed.length] : foam;
          foam[i] = mark;
        }
      }
    }
    return foam;
  }

  /**
   * The energy is h|u|²/2 + h w²/6 + g η²/2, above that of the still water. It is taken in the
   * middle of the last step, where the velocities are, with η² as the product of its two ends.
   */
  private void addVolumeAndEnergy(double[][] values, double[] tallies) {
    double[] depth = values[BasinState.DEPTH];
    double[] rise = values[BasinState.RISE];
    double[] u = values[BasinState.VELOCITY_X];
    double[] v = values[BasinState.VELOCITY_Y];
    double[] w = values[BasinState.VERTICAL];
    double step = values[BasinState.TALLIES][BasinState.LAST_STEP];
    double gravity = survey.basin().physics().gravity();
    double level = survey.restLevel();
    int stride = mesh.stride;
    for (int row = 0; row < mesh.y.inside(); row++) {
      double volume = 0;
      double energy = 0;
      for (int k = mesh.rowStart(row), end = k + mesh.x.inside(); k < end; k++) {
        if (!mesh.solid[k]) {
          double ground = mesh.bed[k] - level;
          double height = depth[k] + ground;
          volume += depth[k];
          double midway = height - step * rise[k] / 2;
          energy += (midway - ground) * w[k] * w[k] * (1.0 / 3);
          energy +=
              atFace(values, k, 1, u[k], mesh.faceBedX[k])
                  + atFace(values, k, stride, v[k], mesh.faceBedY[k]);
          energy +=
              gravity * (height * (height - step * rise[k]) - (ground > 0 ? ground * ground : 0));
        }
      }
      tallies[BasinTallies.VOLUME] += volume * mesh.x.width() * mesh.y.width();
      tallies[BasinTallies.ENERGY] += energy / 2 * mesh.x.width() * mesh.y.width();
    }
  }

  /** h u², with the depth that passes the face: less than a cell's at a cliff or a shore. */
  private double atFace(double[][] values, int k, int next, double velocity, double faceBed) {
    double[] depth = values[BasinState.DEPTH];
    double[] rise = values[BasinState.RISE];
    double back = values[BasinState.TALLIES][BasinState.LAST_STEP] / 2;
    double left = depth[k] - back * rise[k] + mesh.bed[k] - faceBed;
    double right = depth[k + next] - back * rise[k + next] + mesh.bed[k + next] - faceBed;
    double mean = ((left > 0 ? left : 0) + (right > 0 ? right : 0)) / 2;
    double most = 2 * depth[velocity > 0 ? k : k + next];
    return velocity * velocity * (mean < most ? mean : most);
  }
}

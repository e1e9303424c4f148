package solitonlab.basin;

import java.util.Map;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.MeshChoice;
import solitonlab.basin.mesh.UnseenWalls;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.basin.setup.WaveMaker;
import solitonlab.grid.Profile;
import solitonlab.model.Warning;
import solitonlab.model.read.ResolutionReader;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Physics;
import solitonlab.water.WaterWarnings;

/** Collects the reasons to doubt a basin's set-up on its mesh. */
final class BasinWarnings extends WaterWarnings {

  /** Water's surface tension over its density, in m³/s², and the gain in speed that counts. */
  private static final double TENSION = 7.3e-5;

  private static final double FASTER = 0.02;

  /** With fewer cells to a wavelength, a wave is over 1% too short. */
  private static final double FEWEST_CELLS = 10;

  /** With fewer cells across it, a dipper's or a boat's strength depends on where it is. */
  private static final double FEWEST_ACROSS_SOURCE = 1.5;

  private final BasinSurvey survey;
  private final Basin basin;

  BasinWarnings(BasinSurvey survey) {
    this.survey = survey;
    basin = survey.basin();
  }

  void checkWavelengths() {
    double frequency = 0;
    boolean isTrain = false;
    for (WaveMaker maker : survey.makers()) {
      if (maker.mainFrequency() > frequency) {
        frequency = maker.mainFrequency();
        isTrain = Double.isFinite(maker.period());
      }
    }
    double inDepths =
        2 * Math.PI / (basin.physics().wavenumber(frequency, survey.depth(), 0) * survey.depth());
    if (inDepths < 2 * Math.PI / Physics.HIGHEST_KD && basin.physics().dispersive()) {
      // A hump or a boat has no frequency that the user could lower.
      problem(
          isTrain
              ? Message.of("basin.tooQuick", Numbers.significant(frequency / (2 * Math.PI), 2))
              : Message.of("basin.tooDeep"));
      return;
    }
    checkShortestWave(inDepths);
    // Tension makes a wave faster by the factor √(1 + σk²/ρg).
    double wavenumber = basin.physics().wavenumber(frequency, survey.shallowestOpenWater(), 0);
    double length = 2 * Math.PI / wavenumber;
    double gain = Math.sqrt(1 + TENSION * wavenumber * wavenumber / basin.physics().gravity()) - 1;
    if (gain > FASTER) {
      problem(
          Message.of(
              "basin.tension",
              Numbers.significant(100 * length, 2),
              Numbers.significant(100 * gain, 2)));
    }
  }

  void checkMesh(MeshChoice choice, BasinMesh mesh, boolean given) {
    double width = Math.max(mesh.x.width(), mesh.y.inside() > 1 ? mesh.y.width() : 0);
    int wanted = choice.wantedCells();
    double rows = wanted * basin.sideY().length() / basin.sideX().length();
    boolean possible =
        wanted * Math.max(1, rows) <= ResolutionReader.MAX_PLANE_NODES
            && basin.sideX().length() / wanted < width;
    Map<String, String> remedy = possible ? Map.of("cells", "" + wanted) : Map.of();
    double cells = choice.shortestWave() / width;
    // The shortest waves of a pulse have little of its energy.
    if (cells < (Double.isFinite(survey.period()) ? FEWEST_CELLS : FEWEST_CELLS / 2)) {
      Message message =
          Message.of(
              given ? "basin.coarse" : "basin.costly",
              Numbers.significant(choice.shortestWave(), 2),
              Numbers.significant(cells, 2),
              "" + wanted);
      add(given ? Warning.Kind.COARSE : Warning.Kind.UNAFFORDABLE, message, remedy);
    }
    double narrowest = Double.POSITIVE_INFINITY;
    for (WaveMaker maker : survey.makers()) {
      narrowest = Math.min(narrowest, maker.width());
    }
    if (narrowest < FEWEST_ACROSS_SOURCE * width) {
      add(
          Warning.Kind.PROBLEM,
          Message.of("basin.unseenSource", Numbers.significant(width, 2)),
          remedy);
    }
    for (UnseenWalls.Place place : UnseenWalls.of(survey, mesh)) {
      Message message =
          Message.of(
              place.isGap() ? "basin.unseenGap" : "basin.unseenWall",
              Numbers.significant(place.x(), 3),
              Numbers.significant(place.y(), 3),
              Numbers.significant(width, 2));
      add(Warning.Kind.PROBLEM, message, remedy);
    }
  }

  void checkExact(Profile exact, double now) {
    double y = basin.sideY().from() + basin.sideY().length() / 2;
    checkExactAtEnds(
        time ->
            Math.abs(exact.at(basin.sideX().from(), y, time) - basin.level())
                + Math.abs(exact.at(basin.sideX().to(), y, time) - basin.level()),
        basin.start(),
        now,
        survey.amplitude());
  }
}

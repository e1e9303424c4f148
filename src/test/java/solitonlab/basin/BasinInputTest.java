package solitonlab.basin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.basin.read.BasinKeys;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.grid.Grid;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Runs;
import solitonlab.tank.Theory;
import solitonlab.text.English;
import solitonlab.text.InputException;
import solitonlab.worker.jobs.Jobs;

/** Mistakes, warnings and the automatic mesh. */
class BasinInputTest {
  private static final String BASIN = "model=sgn&x=0:20&y=0:10&t=0&";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          degree=3                                 | degree   | setup.needsLine
          bottom=-1+0.1sin(t)                      | bottom   | basin.moving
          solid=x>t                                | solid    | basin.moving
          left=periodic&right=periodic             | left     | basin.joined
          back=beach                               | back     | setup.choice
          solid=1                                  | solid    | basin.allWall
          bottom=1                                 | bottom   | tank.noWater
          level=-2                                 | level    | tank.noWaterAtLevel
          paddle=0.1sin(t)&solid=x<1               | paddle   | basin.paddleDry
          paddle=9sin(t)&t=9                       | paddle   | tank.paddleTall
          solid=wall(1,2,3)                        | solid    | basin.pieceForm
          solid=pillar(1,2,0)                      | solid    | basin.pieceSize
          pressure=dipper(t,2,1,0.1,1)             | pressure | basin.pieceFixed
          bottom=-1+pillar(1,2,3)                  | bottom   | tank.onlyIn.solid
          eta0=soliton(0.1,5,3)                    | eta0     | basin.solitonForm
          eta0=soliton(0.1,15)&bottom=x/10-1       | eta0     | tank.solitonOnLand
          vel0y=sqrt(y-5)                          | vel0y    | setup.notReal
          friction=y-5                             | friction | tank.roughness
          cells=1500                               | cells    | setup.planeNodes
          y=5:1                                    | y        | setup.reversedDomain
          """)
  void aMistakeNamesItsKeyAndCause(String keys, String key, String cause) {
    InputException mistake = assertThrows(InputException.class, () -> Runs.setup(BASIN + keys));

    assertEquals(List.of(key, cause), List.of(mistake.key(), mistake.reason().id()));
    assertTrue(English.TEXTS.has(cause));
  }

  @ParameterizedTest
  @CsvSource({"dt=0.05, dt", "cfl=1.05, cfl"})
  void aStepThatIsTooLongIsRefused(String keys, String key) {
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                BasinRun.of("model=shallow&x=0:20&y=0:10&eta0=0.1exp(-(x-9)^2)&cells=96&" + keys));

    assertEquals(List.of(key, "basin.longStep"), List.of(refusal.key(), refusal.reason().id()));
  }

  @Test
  void aSurfaceBelowTheBedIsBlamedForTheLackOfWater() {
    InputException mistake =
        assertThrows(InputException.class, () -> Runs.setup(BASIN + "eta0=-2"));

    assertEquals(List.of("eta0", "water.drained"), List.of(mistake.key(), mistake.reason().id()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"eta0=0.1exp(-(x-9)^2)", "pressure=boat(5,5,3,0,1,0.1)"})
  void wavesWithoutAFrequencyAreNotToldToLowerIt(String keys) {
    List<String> warnings = BasinRun.of(BASIN + "bottom=-100&cells=40&" + keys).warnings();

    assertEquals(List.of("basin.tooDeep"), warnings);
  }

  @Test
  void alphaIsOfferedOnlyWithDispersion() {
    assertTrue(BasinKeys.ALPHA.appliesTo(Jobs.scenario(BASIN + "alpha=1.159")));
    assertFalse(BasinKeys.ALPHA.appliesTo(Jobs.scenario("model=shallow&y=0:10&alpha=1.159")));
  }

  @Test
  void aKeyOfTheBasinAsksForARangeOfY() {
    assertEquals(
        "setup.needsPlane",
        assertThrows(InputException.class, () -> Runs.setup("model=sgn&solid=x>1")).reason().id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paddle=0.01sin(2t)&solid=(abs(x-9)<0.3)(abs(y-5)>1)+(x-15)^2+(y-5)^2<4&t=9 |
          solid=pillar(9,5,1)+wall(4,5,6,30,0.3)&t=0                   |
          solid=abs(x+0.3y-9)<0.02&cells=50                            | basin.unseenWall
          solid=wall(9,5,6,90,0.1)&cells=50                            | basin.unseenWall
          solid=(abs(x-9)<0.5)(abs(y-5.2)>0.1)&cells=50                | basin.unseenGap
          solid=wall(9,5,10,90,1)+gap(9,5,0.5,90,2)&cells=50           | basin.unseenGap
          pressure=dipper(5,5,1,0.01,0.5)&cells=24                     | basin.coarse
          pressure=dipper(5,5,1,0.01,0.5)&x=0:900&y=0:900              | basin.costly basin.unseenSource
          bottom=-1+2(abs(x-10)<0.07)&cells=50                         | basin.unseenWall
          solid=wall(10,5,0.1,0,10)&cells=50                           | basin.unseenWall
          solid=wall(9,2.45,4.9,90,1)+wall(9,7.55,4.9,90,1)&cells=40   | basin.unseenGap
          pressure=dipper(5,5,0.05,0.5,0.3)&cells=40                   | basin.unseenSource
          pressure=dipper(5,5,1,0.01,1)&alpha=1                        | basin.tooQuick
          pressure=dipper(5,5,0.3,0.01,1)                              | tank.shortWaves
          pressure=dipper(0.1,0.1,0.01,1e-4,5)&bottom=-0.005&x=0:0.3&y=0:0.2 | basin.tension
          """)
  void aDoubtfulSetUpIsWarnedOf(String keys, String warnings) {
    assertEquals(
        warnings == null ? List.of() : List.of(warnings.split(" ")),
        BasinRun.of(
                Link.write(Link.changing(Jobs.scenario(BASIN + "alpha=1.159"), keys).accepted()))
            .warnings());
  }

  /** The period is given in times √(d/g), and a shelf has a quarter of the depth. */
  @ParameterizedTest
  @CsvSource({"0.02, 9, ''", "1, 14, ''", "40, 9, ''", "1, 14, +0.75d(x>100d)"})
  void theAutomaticMeshGivesSixteenCellsToTheShortestWave(
      double depth, double period, String shelf) {
    double omega = 2 * Math.PI / (period * Math.sqrt(depth / 9.81));
    String link =
        "model=sgn&alpha=1.159&p.d=%s&bottom=-d%s&x=0:160d&y=0:20d&paddle=0.01d(sin(%st)+sin(%<st/3))&t=%s"
            .formatted(depth, shelf, omega, 200 / omega);
    double length =
        2 * Math.PI / Theory.wavenumber(9.81, omega, shelf.isEmpty() ? depth : depth / 4);

    assertEquals(16, length / Runs.start(link).frame().grid().x().meanCellWidth(), 1);
  }

  @Test
  void aBeachDoesNotAskForEndlessCells() {
    Grid grid =
        Runs.start("model=sgn&bottom=x/100-1&x=0:120&y=0:30&paddle=0.1sin(t)&t=60").frame().grid();
    double length = 2 * Math.PI / Theory.wavenumber(9.81, 1, 1);

    // Open water ends a wavelength from the shore.
    assertEquals(
        16, 2 * Math.PI / Theory.wavenumber(9.81, 1, length / 100) / grid.x().meanCellWidth(), 1.5);
  }

  @Test
  void cellsAreSquareUnlessBothCountsAreGiven() {
    assertEquals(30, BasinRun.of(BASIN + "cells=60").get("y").length);
    assertEquals(7, BasinRun.of(BASIN + "cells=60x7").get("y").length);
    assertEquals(1.0 / 6, BasinRun.of(BASIN + "cells=60").get("x")[0], 1e-15);
  }

  @Test
  void theSeaRisesButLeavesAHollowBehindADikeDry() {
    BasinRun run = BasinRun.of(BASIN + "bottom=polyline(8,-1,10,1,12,0.2)&level=0.5&t=1");

    assertEquals(0.5, run.at("eta", 3, 3), 1e-12);
    assertEquals(0.2, run.at("eta", 15, 3), 1e-12);
  }

  @Test
  void aScriptsGaugesAndTimesMustBeInTheRun() {
    assertEquals(
        "gauges",
        assertThrows(InputException.class, () -> BasinRun.of(BASIN + "t=1", Double.NaN, 3, 11))
            .key());
    assertEquals(
        "since", assertThrows(InputException.class, () -> BasinRun.of(BASIN + "t=1", 2)).key());
  }

  /** Within its reach a piece is sampled as it is read, and beyond that it must be 0. */
  @Test
  void aPieceActsOnlyWithinItsReach() {
    for (int seed = 0; seed < 40; seed++) {
      RandomBasins random = new RandomBasins(seed);
      Basin basin =
          BasinModel.of(Runs.setup(random.closed() + "&" + random.pressure()).problem()).basin();
      Grid grid = Grid.sampling(basin.domain(), 60);
      for (PlaneFormula formula : List.of(basin.bed(), basin.solid(), basin.pressure())) {
        assertArrayEquals(
            grid.interpolate(formula, 1.7),
            formula.sampled(grid.x().nodes(), grid.y().nodes(), 1.7),
            1e-9);
      }
    }
  }
}

package solitonlab.basin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.basin.hand.BasinTouches;
import solitonlab.basin.setup.Piece;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Stepper;
import solitonlab.model.Touch;
import solitonlab.solver.ChangedRun;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.TimedChange;

/** Changes to running water. */
class LiveBasinTest {
  private static final String OPEN =
      "model=sgn&alpha=1.159&x=0:30&y=0:18&t=0:inf&cells=80&right=open&front=open&back=open&";
  private static final String POND = "model=sgn&x=0:40&y=0:40&t=0:inf&cells=100&";

  private static double at(ChangedRun run, int field, double x, double y) {
    return run.simulation
        .problem()
        .model()
        .readout()
        .curve(run.simulation.frame(), field, y)
        .value(x);
  }

  private static double tallest(Frame frame) {
    return IntStream.range(0, frame.grid().size())
        .filter(cell -> BasinReadout.isWater(frame, cell))
        .mapToDouble(cell -> Math.abs(frame.fields()[BasinFields.SURFACE][cell]))
        .max()
        .orElseThrow();
  }

  @Test
  void aStoneKeepsTheVolumeAndItsRingGoesNoFasterThanALongWave() {
    ChangedRun run = new ChangedRun(POND + "bottom=-1+island(23,20,3,1.5)");
    double volume = run.at(0.5).tallies()[BasinTallies.VOLUME];
    Frame later = run.change(1, "", Touch.wave(0.2, 20, 20)).at(4);

    assertEquals(1, later.tallies()[BasinTallies.VOLUME] / volume, 1e-12);
    assertTrue(at(run, BasinFields.HEIGHT, 20, 15) > 0.002);
    assertEquals(0, at(run, BasinFields.HEIGHT, 20, 20 - 1.9 * 3 * Math.sqrt(9.81)), 1e-4);
  }

  @Test
  void aRestingFingerLeavesItsDentUntilItLifts() {
    ChangedRun run = new ChangedRun(OPEN + "left=open");
    run.change(0, "", BasinTouches.stir(15, 9, 0.05, 1)).at(15);
    assertEquals(-0.05, at(run, BasinFields.SURFACE, 15, 9), 0.003);

    run.change(16, "", Touch.LET_GO).at(35);
    assertEquals(0, at(run, BasinFields.SURFACE, 15, 9), 0.001);
  }

  @Test
  void calmLeavesStillWater() {
    ChangedRun run = new ChangedRun(POND + "eta0=0.3exp(-((x-20)^2+(y-20)^2)/9)&bottom=x/30-1");

    assertEquals(0, tallest(run.change(3, "", Touch.CALM).at(4)), 1e-9);
  }

  /** Reflection and shoaling raise the waves beside a piece that stands still, too. */
  @ParameterizedTest
  @ValueSource(
      strings = {"solid=wall(%s,9,18,90,1)+gap(%<s,%s,4,90,2)", "bottom=-1+island(%s,%s,4,1.6)"})
  void aPieceThatIsDraggedAboutMakesNoTallWaves(String piece) {
    assertEquals(1, tallestAround(piece, 1) / tallestAround(piece, 0), 0.5);
  }

  private static double tallestAround(String piece, double stroke) {
    ChangedRun run = new ChangedRun(OPEN + "paddle=0.02sin(2pi t/2.5)");
    double tallest = 0;
    for (double time = 5; time < 30; time += 0.15) {
      String keys =
          piece.formatted(
              15 + 5 * stroke * Math.sin(time / 2), 9 + 4 * stroke * Math.cos(time / 3));
      tallest = Math.max(tallest, tallest(run.change(time, keys).simulation.frame()));
    }
    return tallest;
  }

  /** Energy is kept, so the height is too; a wave that had split would leave a half going back. */
  @ParameterizedTest
  @ValueSource(strings = {"bottom=-1.2", "right=open", "level=0.2"})
  void aWaveGoesOnThroughAChange(String keys) {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&x=0:120&y=0:4&t=0:inf&cells=240&eta0=0.01exp(-((x-30)/8)^2)&vel0=right");
    run.change(5, keys).at(12);
    double level = keys.contains("level") ? 0.2 : 0;
    double crest =
        30 + 5 * Math.sqrt(9.81) + 7 * Math.sqrt(9.81 * (keys.contains("right") ? 1 : 1.2));

    assertEquals(0.01, at(run, BasinFields.SURFACE, crest, 2) - level, 5e-4);
    assertEquals(0, at(run, BasinFields.SURFACE, 22, 2) - level, 5e-4);
  }

  @Test
  void aHigherFrequencyGetsMoreCellsAndTheWavesStay() {
    ChangedRun run =
        new ChangedRun("model=sgn&alpha=1.159&x=0:200&y=0:4&t=0:inf&right=open&paddle=0.01sin(t)");
    int cells = run.at(40).grid().x().cells();
    double before = at(run, BasinFields.SURFACE, 50, 2);

    assertTrue(
        run.change(40.0001, "paddle=0.01sin(2.5t)").simulation.frame().grid().x().cells()
            > 2 * cells);
    assertEquals(before, at(run, BasinFields.SURFACE, 50, 2), 3e-4);
  }

  @Test
  void aDipperAndABoatGoOnFromWhereTheyWere() {
    String pieces = "pressure=dipper(5,5,1,0.01,%s)+boat(2,9,3,20,%s,0.05)";
    ChangedRun run = new ChangedRun(OPEN + pieces.formatted(0.4, 2));
    Frame frame = run.change(5.3, pieces.formatted(0.3, 3)).at(6.3);
    List<Piece> now = BasinModel.of(run.simulation.problem()).basin().pressure().pieces();

    assertEquals(
        0.01 * Math.sin(2 * Math.PI * (0.4 * 5.3 + 0.3)),
        now.get(0).at(5, 5, BasinTallies.timeOfPiece(frame, 0)),
        1e-12);
    assertEquals(
        2 + (2 * 5.3 + 3) * Math.cos(Math.toRadians(20)),
        now.get(1).xAt(BasinTallies.timeOfPiece(frame, 1)),
        1e-9);
  }

  @Test
  void theStartsVelocityCannotChangeInARun() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                BasinRun.changed(
                    POND + "t=1", List.of(new TimedChange(0.5, "vel0y=1", List.of())), Double.NaN));

    assertEquals(Message.of("solve.fixedKey", "vel0y"), refusal.reason());
  }

  @Test
  void whatDoesNotChangeTravelsOnce() {
    List<Frame> frames =
        Jobs.frames(Jobs.scenario("model=sgn&y=0:9&bottom=x/30-1&eta0=0.01x&cells=20"));

    assertSame(
        frames.get(0).fields()[BasinFields.BED],
        frames.get(frames.size() - 1).fields()[BasinFields.BED]);
    assertEquals(-9.5 / 30 - 1, frames.get(frames.size() - 1).fields()[BasinFields.BED][0], 1e-15);
    assertNotEquals(frames.get(0).fields()[0][0], frames.get(1).fields()[0][0]);
  }

  @Test
  void aStepAllocatesNothing() {
    Discretization basin =
        Runs.setup(
                OPEN
                    + "paddle=0.3sin(2t)+jonswap(0.1,4)&vel0=0.1&friction=0.02&bottom=x/20-1&pressure=boat(2,9,3,20,2,0.05)+0.01sin(x+t)&cells=20")
            .discretization();
    Stepper stepper = basin.stepper(basin.start(basin.meshControl().initial()));
    stepper.step(0, 0.05);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int step = 1; step <= 200; step++) {
      stepper.step(0.05 * step, Math.min(0.05, stepper.stableStep()));
    }
    assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / 200.0, 8, "bytes a step");
  }
}

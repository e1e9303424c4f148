package solitonlab.ui.tank.coast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.model.Touch;
import solitonlab.scenario.activity.Quantity;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.state.TestLab;
import solitonlab.ui.water.Rounds;

class RoundsTest {
  /** Still water 1 m deep lies over the 10 m behind the line. */
  private static final String POND =
      "model=shallow&cells=16&t=0:inf&view.pace=real&view.behind=0&view.round=2&p.storm=1.2";

  private final TestLab test = new TestLab(POND);
  private final Lab lab = test.lab;
  private final Rounds<Coast> rounds = new Rounds<>(lab, Coast::of);

  private Rounds.Phase after(double seconds) {
    test.watch(seconds, 20);
    return rounds.follow(rounds.design());
  }

  @Test
  void aRoundIsScoredAtItsEndAndOncePerSetUp() {
    assertEquals(Rounds.Phase.STORM, after(1));
    assertEquals(List.of(), rounds.score());
    assertEquals(Rounds.Phase.SCORED, after(2));
    assertEquals(10_000, rounds.score().get(0).get(Quantity.OVERTOPPED));
    lab.restart();
    assertEquals(Rounds.Phase.SCORED, after(3));
    assertEquals(1, rounds.tries().size());
  }

  @Test
  void anEditCountsOnlyFromANewStart() {
    after(3);
    lab.edit(lab.scenario().with("level", "0.5").with("friction", "0 + marsh(0)"));
    assertEquals(Rounds.Phase.EDITED, after(1));
    lab.restart();
    assertEquals(Rounds.Phase.SCORED, after(3));
    assertEquals(
        List.of(15_000L, 10_000L),
        rounds.tries().stream().map(one -> Math.round(one.score())).toList());
    assertEquals(20, rounds.score().get(0).get(Quantity.COST));
    assertEquals(1.2, rounds.score().get(0).get(Quantity.HEIGHT));
    lab.follow(POND, Leap.START_OVER);
    assertEquals(List.of(), rounds.tries());
  }

  @Test
  void aStirredRoundIsListedButStaysOutOfTheTable() {
    after(1);
    lab.touch(Touch.CALM);
    assertEquals(Rounds.Phase.SCORED, after(2));
    assertTrue(rounds.tries().get(0).stirred());
    assertEquals(List.of(), rounds.score());
    lab.restart();
    test.watch(3, 20);
    lab.touch(Touch.CALM);
    after(1);
    assertEquals(List.of(false), rounds.tries().stream().map(Rounds.Try::stirred).toList());
  }
}

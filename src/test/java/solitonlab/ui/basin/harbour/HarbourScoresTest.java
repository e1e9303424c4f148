package solitonlab.ui.basin.harbour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;

/** The preset poses a problem: thought is rewarded, and not by an accident of the mesh. */
class HarbourScoresTest {
  private static final Scenario BAY = Presets.scenario("breakwater");
  private static final String STRAIGHT = "wall(58,50,40,90,3.8)";
  private static final String OVERLAPPING = "wall(47,60,70,90,3.8) + wall(69,31,50,90,3.8)";

  @Test
  void anOpenBayIsRoughAStraightWallMiddlingAndOverlappingArmsCalm() {
    assertRanking(BAY);
  }

  @Test
  @Tag("thorough")
  void andSoTheyAreOnAFinerMesh() {
    assertRanking(BAY.with("cells", "144"));
  }

  private static void assertRanking(Scenario bay) {
    HarbourRound open = HarbourRound.of(bay);
    HarbourRound straight = HarbourRound.of(bay.with("solid", STRAIGHT));
    HarbourRound overlapping = HarbourRound.of(bay.with("solid", OVERLAPPING));
    assertTrue(open.score() > 1, "" + open);
    assertTrue(straight.score() > 0.4 && straight.score() < 0.6, "" + straight);
    assertTrue(overlapping.won() && !straight.won() && !open.won(), "" + overlapping);
    for (HarbourRound round : List.of(open, straight, overlapping)) {
      assertEquals(round.score(), round.earlier(), 0.05 + 0.05 * round.score(), "steady");
    }
  }

  /** It stands square to the swell, and leaves no more than the least entrance. */
  @Test
  void aLongerStraightWallDoesNotDo() {
    HarbourRound round = HarbourRound.of(BAY.with("solid", "wall(27,42,70,90,3.8)"));
    assertEquals(16, round.entrance());
    assertTrue(round.score() > 0.25, "" + round);
  }
}

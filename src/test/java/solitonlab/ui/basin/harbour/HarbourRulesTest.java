package solitonlab.ui.basin.harbour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** Length and entrance against geometry worked out on paper, in a ripple tank of 6 m by 4 m. */
class HarbourRulesTest {
  private static final String TANK =
      "model=sgn&x=-2:4&y=1:5&t=inf&bottom=-0.2&paddle=0.01sin(6t)&view.round=9&view.boats=2.5:3"
          + "&view.length=5&view.entrance=0.5&view.ground=-0.2";

  private static Harbour harbour(String keys) {
    Scenario scenario = Link.read(TANK + "&" + keys).accepted();
    return Harbour.of(scenario, Setup.of(scenario).problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the boat is 1.5 from the far end | 3 | solid=0
          the wider of two gaps | 1.2 | solid=wall(0,2.8,2,90,0.1)
          the narrower of two in a row | 0.7 | solid=wall(-1,2,3,90,0.1)+wall(0.9,3.7,4,90,0.1)
          between overlapping arms | 0.6 | solid=wall(0,2,3,90,0.1)+wall(0.7,4,3,90,0.1)
          corner to corner, 3-4-5 | 1 | solid=wall(0,1.7,1.4,90,0.1)+wall(0.7,4.1,1.8,90,0.1)
          a slant's corner, 5 - (1 + 2 sin 30° + 0.1 cos 30° + 1) | 1.913 | solid=wall(-0.5,2,4,30,0.2)&view.boats=2.8:3
          sealed | 0 | solid=wall(0,3,4,90,0.1)
          sealed at a slant by a hair | 0 | solid=wall(0,3,7,50,0.002)&cells=60
          the second boat is behind a gap | 0.4 | solid=wall(1,2.8,3.6,90,0.1)&view.boats=-1:3,2.5:3
          a boat is in a wall | 0 | solid=wall(2.5,3,1,90,0.2)
          round the end, by an open side | 2.9 | solid=wall(1,3,4,90,0.1)&back=open
          a channel with a quarter of the depth at 0.75 | 1.5 | bottom=-0.2+0.2abs(y-3)
          a bar that is too shallow | 0 | bottom=-0.2+0.17exp(-4x^2)
          """)
  void theEntranceIsTheWidestBoatThatReachesEveryMooring(String name, double width, String keys) {
    assertEquals(width, harbour(keys).entrance(), width == 0 ? 0 : 0.051, name);
  }

  /** A wall may be 0.2 m thick here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.5 | wall(0,2,2,90,0.1) + wall(1,4,1.5,35,0.2)
          2 | wall(0,3,0.1,0,2)
          6 | wall(0,3,2,90,0.6)
          5 | wall(0,3,1,0,1)
          1.5 | wall(0,1.5,2,90,0.1)
          4 | wall(1,1.5,6,30,0.1)
          """)
  void aThickWallCountsAsSeveralAndNoneCountsOutsideTheBasin(double length, String walls) {
    assertEquals(length, harbour("solid=" + walls).length(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solid=pillar(0,3,0.5)",
        "solid=mirror(0,3,2,0,0.1,1)",
        "solid=2wall(0,3,2,90,0.1)",
        "solid=wall(0,3,2,90,0.1)+(abs(x-1)<0.1)(y<3)",
        "bottom=-0.2+island(0,3,1,0.3)",
        "bottom=-0.2+0.1exp(-x^2)",
        "friction=abs(x)<0.1",
        "friction=0.5",
        "pressure=dipper(0,3,0.2,0.01,1)"
      })
  void anythingButWallsIsRuledOut(String keys) {
    assertFoul(Harbour.Foul.OTHER, "only breakwaters", keys);
  }

  @Test
  void aDesignThatBreaksARuleSaysWhichAndCannotWin() {
    assertFoul(Harbour.Foul.LONG, "too long", "solid=wall(0,3,2,90,0.6)");
    assertFoul(Harbour.Foul.NARROW, "too narrow", "solid=wall(0,3,4,90,0.1)");
    Harbour fair = harbour("solid=wall(0,3,2,90,0.5)&friction=0.02");
    assertTrue(fair.isWonBy(0.005) && !fair.isWonBy(0.0052), "a quarter of the swell's 2 cm");
    assertEquals(1, fair.rows(0.005).size());
    assertFalse(harbour("paddle=0.001sin(6t)").isWonBy(0.002), "a lower swell lowers the goal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"view.boats=1", "view.boats=1:2:3", "view.boats=1:2,x:3"})
  void boatsThatCannotBeReadAreReported(String keys) {
    assertNull(harbour(keys));
    ViewSettings view = new ViewSettings(Link.read(TANK + "&view.calm=-1&" + keys).accepted());
    assertEquals(List.of(ViewKey.BOATS, ViewKey.CALM), view.unreadable());
  }

  private static void assertFoul(Harbour.Foul foul, String words, String keys) {
    Harbour harbour = harbour(keys);
    assertEquals(foul, harbour.foul());
    assertTrue(harbour.status(English.TEXTS, 0).contains(words));
    assertFalse(harbour.isWonBy(0));
    assertEquals(List.of(), harbour.rows(0));
  }
}

package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.PointLayout.Fit;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;

class PointLayoutTest {
  @Test
  void heightsAloneFillTheDomain() {
    PointLayout only = choices("4\n5\n6\n7").get(0);
    assertArrayEquals(new double[] {-10, -5, 0, 5}, only.points().x());
  }

  @Test
  void pointsInsideTheDomainStayWhereTheyAre() {
    List<PointLayout> choices = choices("x,u\n-2,0\n0,3\n5,1");
    assertEquals(
        List.of(Fit.KEEP, Fit.MOVE_DOMAIN, Fit.STRETCH),
        choices.stream().map(PointLayout::fit).toList());
    assertEquals(3, start(choices.get(0)).at(0, 0, 0));
  }

  @Test
  void pointsOutsideMoveTheDomainOrAreStretched() {
    List<PointLayout> choices = choices("x,u\n100,0\n110,3\n120,1\n130,2");
    assertEquals(new Interval(100, 140), choices.get(0).domain().range());
    assertEquals(3, start(choices.get(0)).at(110, 0, 0));
    assertArrayEquals(new double[] {-10, -5, 0, 5}, choices.get(1).points().x());
  }

  @Test
  void aLastPointOnTheFirstIsUsedOnce() {
    assertEquals(new Interval(0, 40), choices("x,u\n0,1\n20,3\n40,1").get(0).domain().range());
    PointLayout clashing = choices("x,u\n-10,1\n0,3\n10,2").get(0);
    assertEquals(1, start(clashing).at(-10, 0, 0));
    assertEquals(List.of(Message.of("import.note.closes")), clashing.notes());
  }

  @Test
  void measuredPointsSurviveALink() {
    Scenario shown = choices("x,u\n-1.5,0.1\n2,-3e-20").get(0).asOverlay(Scenario.DEFAULT);
    assertEquals("format=1&points=-1.5:0.1;2:-3e-20&end", Link.write(shown));
    assertArrayEquals(new double[] {0.1, -3e-20}, Points.parse(shown.get("points")).u());
    assertThrows(InputException.class, () -> Points.parse("1:2;3"));
  }

  @Test
  void thinningKeepsBothEnds() {
    Points points = Points.evenly(new double[1001], Side.periodic(new Interval(0, 1001)));
    assertArrayEquals(new double[] {0, 250, 500, 750, 1000}, points.thinned(5).x());
  }

  private static Profile start(PointLayout layout) {
    return Setup.of(layout.asWave(Scenario.DEFAULT, null)).problem().fields().get(0).initial();
  }

  private static List<PointLayout> choices(String text) {
    PendingImport draft = new PendingImport(text);
    return draft.layouts(
        Importer.read(Importer.decode(draft.file()), draft.answers()), Scenario.DEFAULT);
  }
}

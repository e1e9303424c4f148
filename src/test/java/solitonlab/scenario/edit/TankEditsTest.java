package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.BedCorners.Corner;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class TankEditsTest {
  private static BedCorners corners(String bottom) {
    Scenario scenario = Link.read("model=sgn&p.d=2").accepted().with("bottom", bottom);
    Problem problem = Setup.of(scenario).problem();
    return new BedCorners(
        scenario, "bottom", x -> Water.in(problem.model()).bed().at(x, 0, 0), problem.domain().x());
  }

  private static Corner corner(double x, double z) {
    return new Corner(x, z);
  }

  @Test
  void anEditOfACornerKeepsTheRestOfTheFormula() {
    BedCorners bed = corners("polyline(-5,-d, 5,0) + 0.1sin(t)");
    assertEquals(List.of(corner(-5, -2), corner(5, 0)), bed.list());
    assertEquals("polyline(-4,-d, 5,0) + 0.1sin(t)", bed.move(0, corner(-4, -2)).get("bottom"));
    assertEquals("polyline(5,-1, 5,0) + 0.1sin(t)", bed.move(0, corner(8, -1)).get("bottom"));
    assertEquals("polyline(-5,-d, 0,0.5, 5,0) + 0.1sin(t)", bed.add(corner(0, 0.5)).get("bottom"));
    assertEquals("polyline(-5,-d) + 0.1sin(t)", bed.remove(1).get("bottom"));
  }

  @Test
  void anyOtherBedIsTraced() {
    assertEquals(List.of(corner(-10, -1), corner(10, -1)), corners("-1").list());
    assertEquals(
        List.of(corner(-10, -2), corner(0, -2), corner(10, 0)), corners("max(-d,x/5-d)").list());
    assertEquals("polyline(0,-1)", corners("polyline(0,-1)").remove(0).get("bottom"));
  }

  @Test
  void aBedFarFromTheOriginKeepsItsPlaces() {
    assertEquals(
        "polyline(4512345.25,-2, 4512385.75,1)",
        BedCorners.through(new double[] {4512345.25, 4512385.75}, new double[] {-2, 1}));
  }

  @Test
  void onlyAPlainSineIsASinePaddle() {
    assertEquals(new SinePaddle(0.02, 2.857), SinePaddle.read("0.02*sin(2*pi*t/2.857)"));
    assertEquals("0.1sin(2pi t/3)", new SinePaddle(0.1, 3).formula());
    assertNull(SinePaddle.read("0.02sin(2pi t/3)exp(-t)"));
    assertNull(SinePaddle.read("a sin(2pi t/3)"));
  }
}

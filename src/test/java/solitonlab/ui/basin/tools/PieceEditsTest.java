package solitonlab.ui.basin.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.basin.BasinModel;
import solitonlab.basin.read.BasinReader;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.scene.Scenes;

/** What gestures write into a basin's formulas. */
class PieceEditsTest {
  private static final String POND = "model=sgn&x=0:8&y=0:5&t=0:inf&cells=200&bottom=-0.15";
  private static final String RIPPLES =
      "model=sgn&alpha=1.159&x=0:8&y=0:5&t=0:inf&bottom=-depth&right=open&front=open&back=open"
          + "&paddle=0.01amplitude sin(2pi frequency t)"
          + "&p.amplitude=0.4:0.1:0.8&p.frequency=1.5:0.8:1.8&p.depth=0.15:0.1:0.2";

  static List<String> basins() {
    return List.of(
        POND,
        RIPPLES,
        "model=sgn&x=0:0.6&y=0:0.4&t=0:inf&bottom=-0.02",
        "model=shallow&x=-3000:3000&y=1000:5000&t=0:inf&bottom=-20&paddle=0.3sin(2pi t/40)",
        "model=sgn&x=0:60&y=0:12&t=0:20&level=1&bottom=x/50&solid=y>11&eta0=1+soliton(0.1,9)");
  }

  private static Scenario read(String link) {
    return Link.read(link).accepted();
  }

  private static Movables things(Scenario scenario) {
    Setup setup = Setup.of(scenario);
    double cell = setup.discretization().meshControl().initial().x().meanCellWidth();
    return new Movables(scenario, setup.problem(), cell, false);
  }

  private static MovablePiece piece(Scenario scenario, int index) {
    return (MovablePiece) things(scenario).all().get(index);
  }

  private static Basin basin(Scenario scenario) {
    return BasinModel.of(Setup.of(scenario).problem()).basin();
  }

  @Test
  void anEditRewritesOnlyTheArgumentsThatChange() {
    Scenario before =
        read(POND + "&p.a=2").with("solid", "(y>4.9)+wall( 3,a+0.5 , 2a/3,90,0.12 )  + (x<0.1)");
    assertEquals(
        "(y>4.9)+wall( 4.25,a+0.5 , 2a/3,90,0.12 )  + (x<0.1)",
        piece(before, 0).moved(new Place(4.251, 2.502)).get("solid"));
    assertEquals(
        "(y>4.9)+wall( 3,a+0.5 , 2a/3,345,0.12 )  + (x<0.1)",
        piece(before, 0).layout().turned(0, -15).get("solid"));
    assertEquals(
        "(y>4.9)+wall( 3,a+0.5 , 2,90,0.12 )  + (x<0.1)",
        Knob.stretched(piece(before, 0), 1.5).get("solid"));
    assertEquals("(y>4.9)  + (x<0.1)", piece(before, 0).removed().get("solid"));
  }

  @ParameterizedTest
  @CsvSource({"x>7", "x>7 && y>0", "x-7"})
  void whatWasSolidStaysSoBesideANewPillar(String formula) {
    Scenario after = things(read(POND).with("solid", formula)).with(PieceKind.PILLAR);
    Place pillar = piece(after, 0).place();
    assertTrue(after.get("solid").contains(formula));
    assertTrue(basin(after).solid().at(7.5, 2, 0) > 0);
    assertTrue(basin(after).solid().at(pillar.x(), pillar.y(), 0) > 0);
    assertFalse(basin(after).solid().at(6, 1, 0) > 0);
  }

  @Test
  void aGapSnapsOntoTheNearestWallAndGoesWithIt() {
    Scenario walls =
        read(POND).with("solid", "wall(2,2.5,4,90,0.1)+wall(6,2,3,0,0.4)+gap(2,3,0.5,90,0.3)");
    Piece slid = piece(piece(walls, 2).moved(new Place(2.6, 4.9)), 2).piece();
    assertEquals(List.of(2.0, 4.5), List.of(slid.x(), slid.y()));
    Scenario hopped = piece(walls, 2).moved(new Place(6.5, 2.7));
    for (double y = 1.81; y < 2.2; y += 0.02) {
      assertFalse(basin(hopped).solid().at(6.5, y, 0) > 0);
      assertTrue(basin(hopped).solid().at(6.9, y, 0) > 0);
    }
    assertTrue(piece(walls, 0).moved(new Place(3, 2)).get("solid").endsWith("(3,2.5,0.5,90,0.3)"));
    assertTrue(
        piece(walls, 0).layout().turned(0, 180).get("solid").endsWith("(1.5,2.5,0.5,180,0.3)"));
    assertEquals("wall(6,2,3,0,0.4)", piece(walls, 0).removed().get("solid"));
  }

  @Test
  void aFirstGapComesWithAWallAcrossTheBasin() {
    Scenario after = things(read(POND)).with(PieceKind.GAP);
    Place gap = piece(after, 1).place();
    assertFalse(basin(after).solid().at(gap.x(), gap.y(), 0) > 0);
    assertTrue(basin(after).solid().at(gap.x(), 0.02, 0) > 0);
    assertTrue(basin(after).solid().at(gap.x(), 4.98, 0) > 0);
  }

  @Test
  void aNewDipperKeepsTimeWithTheWavesThereAre() {
    String linked = things(read(RIPPLES)).with(PieceKind.DIPPER).get("pressure");
    assertTrue(linked.endsWith(" amplitude, frequency)"), linked);
    Scenario typed = read(POND + "&pressure=dipper(1,1,0.2,0.01,4/3)");
    assertTrue(things(typed).with(PieceKind.DIPPER).get("pressure").endsWith(", 0.01, 4/3)"));
    Scenario paddled = things(read(POND + "&paddle=0.002sin(8t)")).with(PieceKind.DIPPER);
    assertEquals(8 / (2 * Math.PI), piece(paddled, 0).piece().get("frequency"), 1e-4);
  }

  @Test
  void shoalsAndShelvesStayUnderWaterOnTopOfEachOtherAndAtAnyDepth() {
    Scenario scenario = read(RIPPLES);
    for (PieceKind kind :
        List.of(PieceKind.SHOAL, PieceKind.SHELF, PieceKind.SHOAL, PieceKind.SHELF)) {
      scenario = things(scenario).with(kind);
    }
    scenario = piece(scenario, 0).moved(new Place(6, 2.5));
    Basin shallowest = basin(scenario.withParameter("depth", "0.1"));
    for (double x = 0; x < 8; x += 0.1) {
      for (double y = 0; y < 5; y += 0.1) {
        assertTrue(shallowest.bed().at(x, y, 0) < 0, scenario.get("bottom"));
      }
    }
  }

  @Test
  void aKnobTakesThePieceToThePointer() {
    Scenario scenario = read(POND).with("bottom", "-0.15+shoal(4,2,2,90,1,0.05)+beach(6,2,0,0.15)");
    List<Knob> knobs = Knob.of(piece(scenario, 0));
    Scenario longer = knobs.get(0).pulled(new Place(4, 3), new Place(4.3, 3.5));
    Scenario wider = knobs.get(1).pulled(new Place(3.5, 2), new Place(3, 2));
    Scenario turned = knobs.get(2).pulled(new Place(4, 0.5), new Place(5, 1.02));
    Scenario flatter =
        Knob.of(piece(scenario, 1)).get(0).pulled(new Place(7, 2), new Place(7.5, 2));
    assertEquals(3, piece(longer, 0).piece().get("length"));
    assertEquals(2, piece(wider, 0).piece().get("width"));
    assertEquals(135, piece(turned, 0).piece().get("angle"));
    assertEquals(0.1, piece(flatter, 1).piece().get("slope"));
  }

  @Test
  void aPressTakesTheSmallBeforeTheWideAndLeavesOpenWater() {
    Movables things =
        things(
            read(POND + "&view.gauges=4:1")
                .with("solid", "wall(2,2.5,5,90,0.1)+gap(2,2.5,0.5,90,0.3)")
                .with("bottom", "-0.15+shoal(4,1,2,0,1.5,0.05)+shelf(6,2,0,0.05)"));
    Frame start = Scenes.preview(Setup.of(read(POND)).problem());
    assertEquals(0, things.at(new Place(2.1, 4), 0.1, start));
    assertEquals(1, things.at(new Place(2, 2.6), 0.1, start));
    assertEquals(2, things.at(new Place(4.5, 1), 0.1, start));
    assertEquals(3, things.at(new Place(6.05, 4), 0.1, start));
    assertEquals(4, things.at(new Place(4.1, 1), 0.1, start));
    assertEquals(-1, things.at(new Place(7, 4), 0.1, start));
  }

  @Test
  void theHandKnowsEveryPieceOfThePresets() {
    List<Scenario> presets =
        Presets.all().stream()
            .map(preset -> preset.scenario())
            .filter(scenario -> scenario.model() instanceof BasinReader)
            .toList();
    assertFalse(presets.isEmpty());
    for (Scenario preset : presets) {
      Basin basin = basin(preset);
      assertEquals(
          Stream.of(basin.pressure(), basin.solid(), basin.bed())
              .mapToInt(formula -> formula.pieces().size())
              .sum(),
          new PieceTerms(preset).count());
      assertNotNull(things(preset).with(PieceKind.GAP), Link.write(preset));
    }
  }

  @ParameterizedTest
  @MethodSource("basins")
  void everyKindSuitsABasinOfAnySize(String link) {
    Scenario empty = read(link);
    for (PieceKind kind : PieceKind.values()) {
      Scenario after = things(empty).with(kind);
      assertNotNull(after, kind.word());
      assertEquals(kind, piece(after, things(after).newest(kind)).piece().kind());
      assertEquals(Setup.of(empty).warnings(), Setup.of(after).warnings(), Link.write(after));
    }
  }

  @ParameterizedTest
  @MethodSource("basins")
  void noWalkOfGesturesEndsInAMistakeAndFewAreRefused(String link) {
    Random random = new Random(24);
    Scenario scenario = read(link);
    int refused = 0;
    int gestures = Sweep.size(40, 120);
    for (int i = 0; i < gestures; i++) {
      Scenario next = gesture(scenario, random);
      refused += next == null ? 1 : 0;
      scenario = next == null ? scenario : next;
      assertEquals(Map.of(), Setup.mistakes(scenario), Link.write(scenario));
    }
    assertTrue(refused < gestures / 10, refused + " refused");
  }

  private static Scenario gesture(Scenario scenario, Random random) {
    Movables things = things(scenario);
    int choice = random.nextInt(8);
    if (choice < 2 || things.all().isEmpty()) {
      return things.with(PieceKind.values()[random.nextInt(PieceKind.values().length)]);
    }
    MovablePiece piece = (MovablePiece) things.all().get(random.nextInt(things.all().size()));
    double reach = piece.layout().sizes().diagonal() / 2;
    Place to = piece.pose().at(reach * random.nextGaussian(), reach * random.nextGaussian());
    List<Knob> knobs = Knob.of(piece);
    return switch (choice) {
      case 2 -> piece.removed();
      case 3, 4 -> piece.moved(to);
      case 5 -> Knob.stretched(piece, Math.exp(2 * random.nextGaussian()));
      default -> knobs.get(random.nextInt(knobs.size())).pulled(piece.pose().at(reach / 9, 0), to);
    };
  }
}

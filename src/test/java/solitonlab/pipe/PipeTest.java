package solitonlab.pipe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Profile;
import solitonlab.model.Frame;
import solitonlab.model.read.ModelReader;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.exporting.Tables;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.Variant;
import solitonlab.solver.Runs;
import solitonlab.text.Message;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.gesture.TestStage;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.TestLab;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.CompareProgress;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.StudyMessage;
import solitonlab.worker.protocol.StudyRequest;

/**
 * A model that the program has never heard of goes through all of it, with an entry in two lists.
 */
class PipeTest {
  private static final ModelReader PIPE = new PipeReader();
  private static final ModelView VIEW = new PipeView();

  /** A pulse at 3 m parts. After 2 s, its halves have come back from the walls to 1 m and 9 m. */
  private static final String PULSE = "model=pipe&sound=2&x=0:8&t=0:2&p0=2exp(-2(x-3)^2)";

  @BeforeAll
  static void addToTheList() {
    Models.add(PIPE);
    ModelViews.add(VIEW);
  }

  @AfterAll
  static void takeFromTheList() {
    Models.remove(PIPE);
    ModelViews.remove(VIEW);
  }

  /** D'Alembert's solution, with the pulse's mirror images in both walls. */
  private static double pulse(double x, double t) {
    double sum = 0;
    for (double centre : new double[] {-3, 3, 13}) {
      sum +=
          Math.exp(-2 * Math.pow(x - centre - 2 * t, 2))
              + Math.exp(-2 * Math.pow(x - centre + 2 * t, 2));
    }
    return sum;
  }

  private static double trueError(Frame frame) {
    double[] truth = frame.grid().interpolate((x, y, t) -> pulse(x, t), frame.time());
    return Vectors.distance(frame.fields()[0], truth) / Interval.spanning(truth).magnitude();
  }

  @Test
  void aScriptGetsItsFieldsByName() {
    Solution solution = Jobs.solve(PULSE + "&cells=800", 8, false);
    assertEquals(List.of("x", "p", "w"), List.copyOf(solution.arrays().keySet()));
    for (int x = 0; x < 8; x++) {
      assertEquals(pulse(x, 2), solution.arrays().get("p")[x], 2e-3);
    }
    assertEquals(Math.sqrt(2 * Math.PI), solution.mass()[1], 1e-4);
    assertEquals(solution.mass()[0], solution.mass()[1], 1e-12);
  }

  @Test
  void theBadgeEstimatesItsError() {
    Scenario scenario = Jobs.scenario(PULSE);
    List<Frame> frames = Jobs.frames(scenario);
    List<PacketReader> readings =
        Jobs.packets(new AccuracyRequest(RunPlan.of(scenario), true, Double.NaN));
    double estimate = AccuracyReading.read(readings.get(readings.size() - 1)).error();
    assertEquals(1, estimate / trueError(frames.get(frames.size() - 1)), 0.2);
  }

  @Test
  void aStudyFindsItsOrder() {
    List<PacketReader> packets =
        Jobs.packets(StudyRequest.of(Jobs.scenario(PULSE + "&view.cells=100&view.levels=5")));
    StudyReport report = StudyMessage.read(packets.get(packets.size() - 1)).report();
    assertEquals(2, report.rate(report.blocks().get(0), 1, false), 0.15);
  }

  @Test
  void aComparedRunMeetsItsFrames() {
    Scenario scenario = Jobs.scenario(PULSE);
    Scenario slower = new Variant("sound:1,cells:400").applyTo(scenario);
    Frame last = null;
    CompareRequest request = new CompareRequest(RunPlan.of(scenario), List.of(RunPlan.of(slower)));
    for (PacketReader packet : Jobs.packets(request)) {
      Frame frame = CompareProgress.read(packet, run -> new FrameReader()).frame();
      last = frame == null ? last : frame;
    }
    assertEquals(pulse(5, 1), last.grid().x().curve(last.fields()[0]).value(5), 2e-3);
  }

  @Test
  void aCrestOnAWallCountsOnceAndNothingWraps() {
    // At 1.5 s the left half stands on its wall, twice as tall.
    List<Crest> crests = Crests.of(Runs.solve(PULSE + "&t=0:1.5&cells=800"), 0);
    assertArrayEquals(new double[] {0, 6}, crests.stream().mapToDouble(Crest::x).toArray(), 0.01);
    assertArrayEquals(
        new double[] {2, 1}, crests.stream().mapToDouble(Crest::height).toArray(), 0.01);
  }

  @Test
  void plotsAndTablesSpeakItsNamesAndUnits() {
    Scene scene = new Recording(PULSE).whole().scene(2);
    WaveRange range = new WaveRange();
    range.follow(scene, List.of(), 0);
    Plot plot = VIEW.wave(range, List.of());
    String svg =
        SvgPainter.document(
            (painter, theme, box) -> plot.paint(painter, theme, box, scene),
            new Theme(false, 1),
            new Box(0, 0, 800, 300),
            "",
            raster -> "");
    assertTrue(svg.contains(">p (Pa)<") && svg.contains(">x (m)<"), svg);
    assertEquals(
        pulse(8, 2), plot.read(scene, 8, 0).y(), 0.02, "the right end is not the left one");
    assertEquals(
        "x,p,w", Tables.profile(scene.problem(), scene.frame(), "").lines().toList().get(1));
  }

  @Test
  void aDrawingDoesNotReachAcrossTheWalls() {
    double[] ramp = IntStream.range(0, 256).mapToDouble(i -> i / 255.0).toArray();
    Scenario scenario = Jobs.scenario(PULSE);
    Scenario drawn = DataProfile.drawn(scenario, ramp, Setup.of(scenario).problem().domain().x());
    Profile start = Link.setup(Link.write(drawn)).problem().fields().get(0).initial();
    for (double x : new double[] {0, 2, 8}) {
      assertEquals(x / 8, start.at(x, 0, 0), 0.01);
    }
  }

  @Test
  void eachModelRefusesTheOthersKeysByName() {
    assertEquals(Set.of("flux"), Setup.mistakes(Jobs.scenario(PULSE + "&flux=u")).keySet());
    assertEquals(
        Message.of("setup.otherModel", "sound", "kdv", "pipe"),
        Setup.mistakes(Jobs.scenario("sound=2")).get("sound").reason());
  }

  @Test
  void itsViewBringsItsOwnTool() {
    TestLab page = new TestLab(PULSE, false).solved();
    new TestStage(page.lab).tap("clap", 6, 1);
    // Half of the new pulse has come back from the right wall to where it started.
    Frame last = page.solved().lab.history().last();
    assertEquals(pulse(6, 2) + 0.5, last.grid().x().curve(last.fields()[0]).value(6), 0.02);
  }

  @Test
  void itsHistoryReachesBothWalls() {
    Scenario scenario = Jobs.scenario(PULSE + "&cells=400");
    List<String> rows =
        Tables.history(Setup.of(scenario).problem(), Jobs.frames(scenario), "").lines().toList();
    String[] last = rows.get(rows.size() - 1).split(",");
    assertEquals("0", rows.get(2).split(",")[1]);
    assertEquals("8", last[1]);
    assertEquals(pulse(8, 2), Double.parseDouble(last[2]), 5e-3);
  }
}

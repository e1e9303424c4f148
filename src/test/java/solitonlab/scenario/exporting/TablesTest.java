package solitonlab.scenario.exporting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.importing.PendingImport;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

class TablesTest {
  private static final Side PERIOD = Side.periodic(new Interval(-10, 20));
  private static final Problem LINE = Link.setup("x=-10:20").problem();
  private static final String LINK = "index.html#format=1&x=-10:20&end";

  @Test
  void aProfileReadsBackToTheLastBit() {
    Grid grid = new Grid(Axis.elements(PERIOD, 50, 3), null);
    Random random = new Random(1);
    double[] u = new double[grid.size()];
    Arrays.setAll(u, i -> random.nextGaussian() * Math.pow(10, random.nextInt(-300, 90)));
    String csv = Tables.profile(LINE, new Frame(0.1, 0, grid, new double[][] {u}), LINK);
    assertTrue(csv.startsWith("# Soliton Lab profile at t = 0.1 " + LINK + "\nx,u\n"));
    double[][] rows = rows(csv);
    assertEquals(u.length, rows.length);
    for (int i = 0; i < u.length; i++) {
      assertArrayEquals(new double[] {grid.x().node(i), u[i]}, rows[i]);
    }
  }

  @Test
  void aBasinsHistoryIsAtTheCentresOfItsCellsEvenInOneRow() {
    Simulation run =
        Link.setup("model=shallow&x=0:100&y=0:0.5&bottom=-1&eta0=x/1000&t=0:0").simulation();
    double[][] rows = rows(Tables.history(run.problem(), List.of(run.frame()), LINK));
    assertEquals(run.frame().grid().x().size(), rows.length);
    for (int i = 0; i < rows.length; i++) {
      double x = 100 * (i + 0.5) / rows.length;
      assertArrayEquals(new double[] {0, x, 0.25, x / 1000, -1, 0}, rows[i], 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 64, 800})
  void anExportedPairImportsUnchangedIntoAnotherDomain(int cells) {
    Grid grid = new Grid(Axis.elements(PERIOD, cells, 3), null);
    double[][] fields = new double[2][grid.size()];
    Arrays.setAll(fields[0], i -> Math.exp(Math.sin(grid.x().node(i))));
    Arrays.setAll(fields[1], i -> Math.cos(grid.x().node(i)) / 3);
    PendingImport draft =
        new PendingImport(
            Tables.profile(Link.setup("v0=0").problem(), new Frame(0, 0, grid, fields), LINK));
    ImportedProfile reading = Importer.read(Importer.decode(draft.file()), draft.answers());
    PointLayout likeliest = draft.layouts(reading, Scenario.DEFAULT.with("x", "-50:50")).get(0);
    // Two fields of 2,400 points would be rounded to fit in a link.
    double[] second = cells < 800 ? reading.v() : null;
    String link =
        Link.write(
            likeliest.asWave(
                second == null ? Scenario.DEFAULT : Scenario.DEFAULT.with("v0", "0"), second));
    Problem problem = Setup.of(Link.read(link).accepted()).problem();
    assertEquals(PERIOD, problem.domain().x());
    assertEquals(second == null ? 1 : 2, problem.fields().size());
    for (int field = 0; field < problem.fields().size(); field++) {
      for (int i = 0; i < grid.size(); i++) {
        assertEquals(
            fields[field][i], problem.fields().get(field).initial().at(grid.x().node(i), 0, 0));
      }
    }
  }

  @Test
  void aHistoryIsOnOneEvenGridThoughTheMeshChanged() {
    List<Frame> frames = List.of(travelling(0, 16), travelling(0.5, 32));
    String csv = Tables.history(LINE, frames, LINK);
    assertTrue(
        csv.startsWith("# Soliton Lab history of 2 times by 32 places " + LINK + "\nt,x,u\n"));
    double[][] rows = rows(csv);
    assertEquals(64, rows.length);
    for (int i = 0; i < rows.length; i++) {
      double t = i < 32 ? 0 : 0.5;
      double x = -10 + 30.0 * (i % 32) / 32;
      assertArrayEquals(new double[] {t, x, wave(x, t)}, rows[i], 1e-6);
    }
  }

  @Test
  void aLongHistoryFitsInASpreadsheetAndKeepsBothEnds() {
    Grid grid = new Grid(Axis.elements(PERIOD, 1024, 1), null);
    List<Frame> frames = new ArrayList<>();
    for (int time = 0; time <= 600; time++) {
      frames.add(new Frame(time, 0, grid, new double[1][1024]));
    }
    List<String> lines = Tables.history(LINE, frames, LINK).lines().toList();
    assertEquals(2 + 488 * 1024, lines.size());
    assertTrue(lines.get(2).startsWith("0,") && lines.get(lines.size() - 1).startsWith("600,"));
  }

  @Test
  void inAPlaneXRunsFastest() {
    Grid grid =
        new Grid(
            Axis.elements(Side.periodic(new Interval(0, 4)), 4, 1),
            Axis.elements(Side.periodic(new Interval(10, 15)), 5, 1));
    double[] u = new double[20];
    Arrays.setAll(u, i -> i);
    String csv =
        Tables.profile(
            Link.setup("y=10:15").problem(), new Frame(0, 0, grid, new double[][] {u}), LINK);
    assertEquals("x,y,u", csv.lines().toList().get(1));
    assertArrayEquals(new double[] {2, 11, 6}, rows(csv)[6]);
  }

  @Test
  void noCellOfALinkCanStartAFormula() {
    String link = "index.html#format=1&title=,=1+1;@A1\t\"\n-2&data=" + "-".repeat(64_000) + "&end";
    String csv = new Csv("profile", link, List.of("x")).text();
    assertEquals(2, csv.lines().count());
    for (String cell : csv.lines().toList().get(0).split("[,;\t]")) {
      assertTrue(cell.startsWith("#") && cell.length() < 32_767 && !cell.contains("\""));
    }
    String fragment = Stamps.fragmentIn(csv.getBytes(StandardCharsets.US_ASCII));
    Scenario found = Link.read(fragment).scenario();
    assertEquals(",=1+1;@A1\t\"\n-2", found.get("title"));
    assertEquals(64_000, found.get("data").length());
  }

  private static Frame travelling(double time, int points) {
    Grid grid = new Grid(Axis.fourier(PERIOD, points), null);
    double[] u = new double[points];
    Arrays.setAll(u, i -> wave(grid.x().node(i), time));
    return new Frame(time, 0, grid, new double[][] {u});
  }

  private static double wave(double x, double t) {
    return Math.sin(2 * Math.PI * (x - t) / 30);
  }

  private static double[][] rows(String csv) {
    return csv.lines()
        .skip(2)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}

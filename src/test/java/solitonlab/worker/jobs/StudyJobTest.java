package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.KdvMethods;
import solitonlab.kdv.PaperRow;
import solitonlab.model.Norm;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.PaperTables;
import solitonlab.scenario.study.RateNotes;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.StudyExport;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.State;
import solitonlab.scenario.study.StudyReport.Truth;
import solitonlab.text.Message;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.StudyMessage;
import solitonlab.worker.protocol.StudyRequest;

class StudyJobTest {
  private static final String SOLITON = "exact=2sech(x-4t)^2&x=-12:12&t=0:0.1&";

  private static StudyReport study(String link) {
    List<PacketReader> packets = Jobs.packets(StudyRequest.of(Jobs.scenario(link)));
    return StudyMessage.read(packets.get(packets.size() - 1)).report();
  }

  private static double rate(StudyReport report, int block, int row) {
    return report.rate(report.blocks().get(block), row, false);
  }

  @Test
  void refiningTheMeshShowsEachMethodsOrder() {
    StudyReport report =
        study(
            SOLITON
                + "view.schemes=euler,imex22,leapfrog,imex33,imex54&view.cells=64&view.levels=3");
    assertEquals(Truth.EXACT, report.truth());
    assertEquals(1, rate(report, 0, 2), 0.25);
    assertEquals(2, rate(report, 1, 2), 0.15);
    assertEquals(2, rate(report, 2, 2), 0.15);
    assertTrue(rate(report, 3, 2) > 2.9 && rate(report, 4, 2) > 3.8);
    assertEquals(
        List.of(192, 384, 768),
        report.blocks().get(4).rows().stream().map(StudyReport.Row::dofs).toList());
  }

  @Test
  void aBasinIsStudiedOnSquareCellsAndShowsSecondOrder() {
    StudyReport report =
        study(
            "model=shallow&gravity=1&x=0:6&y=0:1&right=open&eta0=0.001exp(-x^2)&t=0:2&view.levels=4");
    assertEquals(
        List.of(24 * 4, 48 * 8, 96 * 16, 192 * 32),
        report.blocks().get(0).rows().stream().map(StudyReport.Row::dofs).toList());
    assertEquals(2, rate(report, 0, 1), 0.3);
  }

  @Test
  void theOpeningPagesStudyStartsResolvedAndShowsItsOrder() {
    StudyReport report = study("preset=collision&t=0:1&view.levels=3");
    assertFalse(report.hasCoarseRow());
    assertEquals(4, report.blocks().get(0).expectedRate());
    assertTrue(rate(report, 0, 1) > 3.5 && rate(report, 0, 1) < 6.5, "rate " + rate(report, 0, 1));
  }

  @Test
  void aRunThatDoesNotResolveTheWaveIsMarked() {
    Block block =
        study(SOLITON + "view.schemes=ark437&view.cells=16&view.levels=4").blocks().get(0);
    assertTrue(block.rows().get(0).coarse(), "a cell is as wide as the soliton");
    for (StudyReport.Row row : block.rows()) {
      assertEquals(row.error() > WaveSize.VISIBLE, row.coarse(), row.toString());
    }
  }

  @Test
  void theBestSettledFinestRunStandsInForTheExactSolution() {
    String link = SOLITON + "view.schemes=euler,imex54&view.cells=32&view.levels=3";
    Block exact = study(link).blocks().get(0);
    StudyReport finest = study(link + "&view.against=finest");
    assertEquals(State.REFERENCE, finest.blocks().get(1).rows().get(2).state());
    for (int row = 0; row < 3; row++) {
      assertEquals(
          exact.rows().get(row).error(), finest.blocks().get(0).rows().get(row).error(), 1e-4);
    }
  }

  @Test
  void refiningTheStepShowsTheOrderInTime() {
    StudyReport report =
        study(
            "u0=cos(x)&x=0:2pi&flux=u^2/2&eps=0.02&t=0:1&limiter=none&view.study=step&view.schemes=euler,imex22,imex33,imex54&view.cells=12&view.levels=6");
    double[] orders = {1, 2, 3, 4};
    for (int block = 0; block < orders.length; block++) {
      assertEquals(orders[block], rate(report, block, 2), 0.45);
    }
  }

  @Test
  void aLinearWaveGetsStepsThatTheCflRuleWouldNot() {
    StudyReport report =
        study(
            "flux=0&exact=cos(2x+8t)&x=0:2pi&t=0:1&view.schemes=imex22&view.cells=32&view.levels=3");
    assertEquals(2, rate(report, 0, 2), 0.2);
  }

  @Test
  void anExactSolutionThatWrapsIsSetAside() {
    StudyReport report = study("exact=2sech(x-4t)^2&t=0:2.5&view.cells=16&view.levels=3");
    assertEquals(Truth.WRAPPED, report.truth());
    assertTrue(report.blocks().get(0).rows().get(1).error() < 0.1);
  }

  @Test
  void aMethodThatCannotRunSaysWhyAndTheOthersGoOn() {
    StudyReport report =
        study(
            "u0=cos(x+y)&flux=u&x=0:2pi&y=0:2pi&t=0:inf&degree=2&view.schemes=leapfrog,current&view.cells=4&view.levels=2");
    assertEquals("setup.leapfrogPlane", report.blocks().get(0).failure().id());
    assertEquals(64, report.blocks().get(1).rows().get(0).dofs());
    assertEquals(State.DONE, report.blocks().get(1).rows().get(0).state());
  }

  @Test
  void theThreeTablesHoldExactlyThePublishedRows() {
    Map<Scenario, Double> published = new HashMap<>();
    PaperRow.all()
        .forEach(row -> published.put(Jobs.scenario(row.link() + "&method=fem"), row.published()));
    Map<Scenario, Double> offered = new HashMap<>();
    for (int table = 1; table <= 3; table++) {
      PaperTables.ladders(table)
          .forEach(
              ladder ->
                  ladder.rungs().forEach(rung -> offered.put(rung.scenario(), rung.published())));
    }
    assertEquals(published, offered);
  }

  @Test
  void filesHoldTheFinishedRowsAndTheCredit() {
    Block block =
        new Block(
            KdvMethods.IMEX33,
            new Interval(-10, 20),
            0.5,
            3,
            List.of(
                new StudyReport.Row(State.DONE, 16, 33, 10, 0.5, 8e-3, 1.6e-2, true),
                new StudyReport.Row(State.DONE, 32, 65, 20, 2, 1e-3, 4e-3, false),
                new StudyReport.Row(State.WAITING, 64, 129, 0, 0, Double.NaN, 1e-3, false)),
            null);
    StudyReport report = new StudyReport(false, Truth.EXACT, new Norm("L1", ""), List.of(block));
    List<String> csv = StudyExport.csv(report, "#a=b\n\\input").lines().toList();
    assertEquals(4, csv.size());
    assertTrue(csv.get(0).contains("Gerberding"));
    assertEquals(
        "scheme,degree,x_from,x_to,t_end,cells,dofs,steps,error,rate,seconds,paper_error",
        csv.get(1));
    assertEquals("imex33,2,-10,20,0.5,16,33,10,0.008,nan,0.5,0.016", csv.get(2));
    String latex = StudyExport.latex(report, "#a=b\n\\input");
    assertTrue(
        latex.contains(
            "65 & 20 & $1.00 \\times 10^{-3}$ & $3.00$ & 2.000 & $4.00 \\times 10^{-3}$ & $2.00$ \\\\"),
        latex);
    assertEquals("\\begin{table}", latex.lines().toList().get(1));
    assertFalse(latex.contains("129"));
    assertTrue(latex.contains("in the L1 norm") && latex.contains("33* & 10"), latex);
    assertArrayEquals(new double[] {8e-3, 1e-3, Double.NaN}, report.expectedErrors(block), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "view.study=table4",
        "view.levels=1",
        "view.levels=2.5",
        "view.cells=many",
        "view.schemes=rk4",
        "view.against=me"
      })
  void aBadChoiceIsNamedAndIgnored(String link) {
    List<Message> mistakes = new ArrayList<>();
    assertEquals(
        StudyChoice.of(Scenario.DEFAULT, mistakes), StudyChoice.of(Jobs.scenario(link), mistakes));
    assertEquals(
        List.of(link.split("=")[0]),
        mistakes.stream().map(message -> message.arguments().get(0)).toList());
  }

  private static List<Message> notes(String link) {
    return RateNotes.of(study(link), Setup.of(Jobs.scenario(link)).problem());
  }

  /** At t = 0.5 the tail at x = 10 is sech²8 = 4.5e-7 of the height. */
  @Test
  void aFloorAndARateAboveTheExpectedOneAreExplained() {
    List<Message> notes = notes("exact=2sech(x-4t)^2&t=0:0.5&view.cells=32&view.levels=4");
    assertEquals(
        List.of(Message.of("study.note.above"), Message.of("study.note.tail", "4.5e-7")), notes);
    assertEquals(
        List.of(Message.of("study.note.finest")),
        notes(SOLITON + "view.schemes=euler&view.cells=256&view.levels=3&view.against=finest"));
    assertEquals(
        "study.note.formula",
        notes("flux=0&exact=sin(x+1.01t)&x=0:2pi&t=0:0.5&view.levels=3").get(0).id());
    assertEquals(List.of(), notes(SOLITON + "view.schemes=imex22&view.cells=64&view.levels=3"));
    assertEquals(
        "study.note.mesh",
        notes(SOLITON + "view.study=step&view.cells=96&view.levels=4&view.against=exact")
            .get(0)
            .id());
  }
}

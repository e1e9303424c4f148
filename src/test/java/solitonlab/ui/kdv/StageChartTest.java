package solitonlab.ui.kdv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.kdv.KdvDiscretization;
import solitonlab.kdv.imex.Stage;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.text.English;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;
import solitonlab.ui.widgets.Figures;

class StageChartTest {
  private static final String BOX =
      "flux=u^2/2&eps=0&u0=|x|<2&cells=40&degree=2&scheme=imex33&bounds=strict&dt=0.02&t=0:0.11";

  private final Lab lab = new TestLab(BOX).solved().lab;
  private final Frame frame = lab.history().get(2);
  private final StepAnatomy anatomy =
      ((KdvDiscretization) lab.discretization())
          .trace(frame, StepPanel.stepAfter(lab.history(), frame));

  @Test
  void theStagesLeadToTheRunsNextFrame() {
    assertEquals(3, anatomy.stages().size());
    assertArrayEquals(lab.history().get(3).fields()[0], anatomy.stages().get(2).result()[0], 1e-12);
  }

  @Test
  void theLastFrameGetsAWholeStep() {
    assertEquals(0.02, StepPanel.stepAfter(lab.history(), lab.history().last()), 1e-12);
  }

  @Test
  void everyOvershootOfTheHighOrderPredictionIsMarked() {
    Stage stage = anatomy.stages().get(0);
    List<Integer> marked = stage.limitedNodes(0);
    int overshoots = 0;
    for (int node = 0; node < frame.grid().size(); node++) {
      if (Math.abs(stage.highOrder()[0][node] - 0.5) > 0.5 + 1e-9) {
        overshoots++;
        assertTrue(marked.contains(node));
      }
    }
    assertTrue(overshoots > 0 && marked.size() < frame.grid().size());
  }

  @Test
  void withoutLinearTermsTheDispersiveUpdateChangesNothing() {
    StageChart chart =
        new StageChart(
            anatomy.stages().get(1),
            anatomy.prediction(),
            0,
            lab.problem().spec(0),
            frame,
            English.TEXTS);
    List<Series> series = chart.picture("changes", new ViewSettings(lab.scenario())).series();
    assertEquals(
        List.of("low order", "high order", "limited", "dispersive update", "limiter acted"),
        series.stream().map(Series::name).toList());
    assertEquals(0, Interval.spanning(series.get(3).ys()).magnitude(), 1e-12);
    assertTrue(Interval.spanning(series.get(2).ys()).magnitude() > 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "0.75, 3/4", "-0.3333333333333333, −1/3", "0.4358665215, 0.4359"})
  void coefficientsAreFractionsWhereTheyCanBe(double value, String text) {
    assertEquals(text, Figures.coefficient(value));
  }
}

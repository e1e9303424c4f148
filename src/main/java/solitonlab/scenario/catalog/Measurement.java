package solitonlab.scenario.catalog;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.Message;

/**
 * What was measured in the experiment that a preset repeats, and how to measure the same in a run.
 *
 * @param creditId the text that names its source
 * @param columns a heading for each figure of a row
 */
public record Measurement(String creditId, List<Message> columns, List<Row> rows) {
  /** Figures of one kind, as published. */
  public record Row(String labelId, int decimals, double[] published, Meter meter) {}

  /** Measures a row's figures in all the frames of a finished run. */
  @FunctionalInterface
  public interface Meter {
    double[] measure(Problem problem, List<Frame> frames);
  }
}

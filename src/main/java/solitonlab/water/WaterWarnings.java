package solitonlab.water;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import solitonlab.model.Warning;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Collects the reasons to doubt a run, with the checks that a tank and a basin share. */
public abstract class WaterWarnings {
  /** In depths: shorter waves are beyond a model that averages over the depth. */
  protected static final double SHORTEST_WAVE = 2;

  /** As a share of the wave: a flaw that can be seen in the picture. */
  protected static final double VISIBLE = 2e-3;

  private static final int EXACT_TIMES = 32;

  private final List<Warning> found = new ArrayList<>();

  public List<Warning> found() {
    return found;
  }

  protected void checkShortestWave(double lengthInDepths) {
    if (lengthInDepths < SHORTEST_WAVE) {
      // Rounded to 2, the length would seem to meet the limit that the message names.
      problem("tank.shortWaves", Math.min(lengthInDepths, 1.9));
    }
  }

  /**
   * A solitary wave that has reached an end is no longer the solution.
   *
   * @param atEnds by time, the sum of its heights at the two ends
   */
  protected void checkExactAtEnds(
      DoubleUnaryOperator atEnds, double start, double now, double amplitude) {
    for (int i = 1; i <= EXACT_TIMES && now > start; i++) {
      if (atEnds.applyAsDouble(start + (now - start) * i / EXACT_TIMES) > VISIBLE * amplitude) {
        add(Warning.Kind.EXACT_SPOILT, Message.of("tank.exactAtEnd"), Map.of());
        return;
      }
    }
  }

  protected void problem(String id, double figure) {
    problem(Message.of(id, Numbers.significant(figure, 2)));
  }

  protected void problem(Message message) {
    add(Warning.Kind.PROBLEM, message, Map.of());
  }

  protected void add(Warning.Kind kind, Message message, Map<String, String> remedy) {
    found.add(new Warning(kind, message, remedy));
  }
}

package solitonlab.model;

import java.util.ArrayList;
import java.util.List;

/** An optional part of a {@link Discretization}: it finds reasons to doubt a frame. */
@FunctionalInterface
public interface Diagnosis {
  /**
   * Warnings about the data show in the first frame, and the others in later ones, so a caller
   * keeps what each frame adds.
   */
  List<Warning> warnings(Frame frame);

  /** What is wrong with the problem itself, for a run that has been changed to it. */
  static List<Warning> flawsOf(Discretization discretization) {
    Frame first =
        discretization.frame(discretization.start(discretization.meshControl().initial()));
    List<Warning> flaws = new ArrayList<>(of(discretization).warnings(first));
    flaws.removeIf(warning -> warning.kind() != Warning.Kind.PROBLEM);
    return flaws;
  }

  static Diagnosis of(Discretization discretization) {
    return discretization instanceof Diagnosis own ? own : frame -> List.of();
  }
}

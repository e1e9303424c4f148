package solitonlab.model;

import java.util.List;

/** An optional part of a {@link Discretization}: it finds reasons to doubt a frame. */
@FunctionalInterface
public interface Diagnosis {
  /**
   * Those about the data show in the first frame, and the others in later ones, so a caller keeps
   * what each frame adds.
   */
  List<Warning> warnings(Frame frame);

  static Diagnosis of(Discretization discretization) {
    return discretization instanceof Diagnosis own ? own : frame -> List.of();
  }
}

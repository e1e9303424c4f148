package solitonlab.ui.model;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.Texts;

/** An optional part of a {@link ModelView}: what a screen reader is told of the wave. */
public interface Narration {
  /** Whole sentences, or none. */
  List<String> sentences(Problem problem, Frame frame, Texts texts);

  /** Whether a list of the crests comes before them. */
  default boolean listsCrests() {
    return true;
  }
}

package solitonlab.scenario.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;

/**
 * The profile in a file.
 *
 * @param x increasing, but at a cliff; null if the file has only heights
 * @param v the column labelled v, for a pair; null if there is none, or it has a gap
 * @param notes what was taken for what, and what was left out, for the preview
 */
public record ImportedProfile(
    double @Nullable [] x,
    double[] u,
    double @Nullable [] v,
    Columns columns,
    Labels labels,
    List<Message> notes) {
  /** Whether two heights share a place, as only a bed's can. */
  public boolean hasCliff() {
    for (int i = 1; x != null && i < x.length; i++) {
      if (x[i] == x[i - 1]) {
        return true;
      }
    }
    return false;
  }
}

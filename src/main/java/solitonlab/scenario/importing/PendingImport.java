package solitonlab.scenario.importing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Side;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.link.Link;

/** A table that the user is importing, with their answers about it so far. */
public final class PendingImport {
  private static final int LONGEST_STAMP = 2 * Fragment.MAX_LENGTH;

  private final byte[] file;
  private final Map<Topic, Integer> answers = new HashMap<>();

  public PendingImport(String text) {
    this(text.getBytes(StandardCharsets.UTF_8));
  }

  public PendingImport(byte[] file) {
    this.file = file;
  }

  public boolean isEmpty() {
    return file.length == 0;
  }

  public byte[] file() {
    return file;
  }

  public Map<Topic, Integer> answers() {
    return new HashMap<>(answers);
  }

  public void answer(Topic topic, int answer) {
    answers.put(topic, answer);
  }

  public boolean hasAnswers() {
    return !answers.isEmpty();
  }

  public void forgetAnswers() {
    answers.clear();
  }

  /** Takes the column of x for u, and that of u for x. */
  public void swap(Columns columns) {
    answers.put(Topic.HEIGHT_COLUMN, columns.place());
    answers.put(Topic.PLACE_COLUMN, columns.height());
  }

  /** The fragment of the link that made the table, if it is one of our exports. */
  public @Nullable String origin() {
    byte[] start = Arrays.copyOf(file, Math.min(file.length, LONGEST_STAMP));
    // Without its zeros, a link in UTF-16 is one in ASCII.
    int length = 0;
    for (byte unit : start) {
      start[length] = unit;
      length += unit == 0 ? 0 : 1;
    }
    return Stamps.fragmentIn(Arrays.copyOf(start, length));
  }

  public List<PointLayout> layouts(ImportedProfile reading, Scenario scenario) {
    String origin = origin();
    Side own = origin == null ? null : PointLayout.domainOf(Link.read(origin).scenario());
    return PointLayout.choices(reading, PointLayout.domainOf(scenario), own);
  }
}

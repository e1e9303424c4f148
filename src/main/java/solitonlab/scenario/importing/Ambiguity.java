package solitonlab.scenario.importing;

import java.util.List;
import java.util.Map;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/**
 * Stops the reading of a file that can be meant in more than one way, until the user has said how.
 */
public final class Ambiguity extends InputException {
  /** What is in doubt. */
  public enum Topic {
    /** Whether "1,5" is one number or two: the answer is the count. */
    NUMBERS_IN_LINE,
    /** Whether "1,234" is near one or a thousand: the answer is the decimal mark. */
    DECIMAL_MARK,
    /** The answer is a column, counted from 0. */
    HEIGHT_COLUMN,
    /** The answer is a column, or -1 for even spacing. */
    PLACE_COLUMN,
    /** Any answer agrees to leave them out. */
    DAMAGED_LINES,
    /** 1 averages their heights, and 2 keeps them as a cliff. */
    REPEATED_PLACES,
    /** The answer is the column that starts the second field, or -1 for none. */
    SECOND_COLUMN,
    /** What a block of numbers without labels is: one of the answers of {@link Block}. */
    BLOCK,
    /** 1 if the day comes before the month. */
    DATE_ORDER,
    /** Whether "10:06" starts with hours or minutes: the answer is their seconds. */
    CLOCK_UNIT,
    /** 1 leaves out heights such as -9999, and 0 keeps them. */
    MISSING_VALUES,
    /** The answer is the metres in one degree. */
    DEGREE_LENGTH,
    /** The answer is an index among the usual units of {@link LabelUnit}. */
    PLACE_UNIT,
    HEIGHT_UNIT,
    /** Never asked, but offered in the preview: 1 smooths the points. */
    SMOOTHING
  }

  /** An answer on offer. */
  public record Option(int answer, Message label) {}

  private final Topic topic;
  private final List<Option> options;

  private Ambiguity(Topic topic, Message wording, List<Option> options) {
    super(Importer.KEY, wording);
    this.topic = topic;
    this.options = options;
  }

  /** The answer that the user has given to this question. Throws the question if there is none. */
  static int ask(Map<Topic, Integer> answers, Topic topic, Message wording, List<Option> options) {
    Integer answer = answers.get(topic);
    if (answer == null) {
      throw new Ambiguity(topic, wording, options);
    }
    return answer;
  }

  public Topic topic() {
    return topic;
  }

  public List<Option> options() {
    return options;
  }
}

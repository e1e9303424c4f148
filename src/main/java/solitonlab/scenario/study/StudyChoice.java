package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.NamedMethod;
import solitonlab.model.read.Constants;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * What the link asks of the convergence study.
 *
 * @param schemes ids of usual solvers, and {@link #CURRENT} for the scenario's own
 * @param cells those of the coarsest mesh, or 0 to have them chosen
 */
public record StudyChoice(
    Kind kind, List<String> schemes, int levels, int cells, boolean wantsExact) {
  public static final String KIND_KEY = "view.study";
  public static final String SCHEMES_KEY = "view.schemes";
  public static final String LEVELS_KEY = "view.levels";
  public static final String CELLS_KEY = "view.cells";
  public static final String AGAINST_KEY = "view.against";
  public static final String CURRENT = "current";

  /** What is refined, or which of the paper's tables is repeated. */
  public enum Kind {
    MESH(0),
    STEP(0),
    TABLE1(1),
    TABLE2(2),
    TABLE3(3);

    private final int table;

    Kind(int table) {
      this.table = table;
    }
  }

  private static final String VIEW_KEY = "view";
  private static final String VIEW = "convergence";
  private static final int FEWEST_LEVELS = 2;
  private static final int MOST_LEVELS = 8;

  /** The defaults stand in for what cannot be read, and each such key adds a message. */
  public static StudyChoice of(Scenario scenario, List<Message> mistakes) {
    Kind kind =
        EnumWords.constant(
            Kind.values(), word(scenario, KIND_KEY, EnumWords.all(Kind.values()), mistakes));
    List<String> against =
        kind == Kind.STEP ? List.of("finest", "exact") : List.of("exact", "finest");
    return new StudyChoice(
        kind,
        schemes(scenario, mistakes),
        count(
            scenario,
            LEVELS_KEY,
            new Interval(FEWEST_LEVELS, MOST_LEVELS),
            scenario.isPlane() ? 4 : 5,
            mistakes),
        count(scenario, CELLS_KEY, new Interval(4, 65_536), 0, mistakes),
        word(scenario, AGAINST_KEY, against, mistakes).equals("exact") && scenario.hasExact());
  }

  /** Whether the study is the second plot, which is when it runs. */
  public static boolean isShown(Scenario scenario) {
    return scenario.has(VIEW_KEY) && scenario.get(VIEW_KEY).equals(VIEW);
  }

  public static Scenario hidden(Scenario scenario) {
    return isShown(scenario) ? scenario.without(VIEW_KEY) : scenario;
  }

  /** The number of the paper's table, or 0 for a study of the scenario itself. */
  public int table() {
    return kind.table;
  }

  public boolean refinesStep() {
    return kind == Kind.STEP;
  }

  /** The keys that decide the study's results, and a link that repeats it. */
  public Scenario defining(Scenario scenario) {
    Scenario kept = table() > 0 ? Scenario.DEFAULT : scenario.solved();
    for (String key :
        table() > 0
            ? List.of(KIND_KEY)
            : List.of(KIND_KEY, SCHEMES_KEY, LEVELS_KEY, CELLS_KEY, AGAINST_KEY)) {
      kept = kept.with(key, scenario.get(key));
    }
    return kept.with(VIEW_KEY, VIEW);
  }

  private static String word(
      Scenario scenario, String key, List<String> words, List<Message> mistakes) {
    String text = scenario.get(key);
    if (!text.isEmpty() && !words.contains(text)) {
      mistakes.add(
          Message.of("study.badWord", key, Strings.excerpt(text), String.join(", ", words)));
    }
    return words.contains(text) ? text : words.get(0);
  }

  private static int count(
      Scenario scenario, String key, Interval range, int otherwise, List<Message> mistakes) {
    String text = scenario.get(key);
    double value = text.isEmpty() || text.equals("auto") ? otherwise : Constants.numberOrNaN(text);
    if (value == otherwise
        || (value >= range.from() && value <= range.to() && value == Math.floor(value))) {
      return (int) value;
    }
    mistakes.add(
        Message.of(
            "study.badCount",
            key,
            Strings.excerpt(text),
            Numbers.shortest(range.from()),
            Numbers.shortest(range.to())));
    return otherwise;
  }

  private static List<String> schemes(Scenario scenario, List<Message> mistakes) {
    List<String> known = new ArrayList<>(List.of(CURRENT));
    for (NamedMethod solver : scenario.model().methods(scenario)) {
      known.add(solver.id());
    }
    List<String> schemes = new ArrayList<>();
    for (String piece : Strings.split(scenario.get(SCHEMES_KEY), ',')) {
      String id = piece.trim();
      if (known.contains(id) && !schemes.contains(id)) {
        schemes.add(id);
      } else if (!known.contains(id) && !id.isEmpty()) {
        mistakes.add(
            Message.of(
                "study.badWord", SCHEMES_KEY, Strings.excerpt(id), String.join(", ", known)));
      }
    }
    return schemes.isEmpty() ? List.of(CURRENT) : schemes;
  }
}

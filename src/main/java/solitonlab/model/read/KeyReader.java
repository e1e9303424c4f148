package solitonlab.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import solitonlab.formula.lex.Scope;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Reads the kinds of value that models share. A mistake is noted, and a stand-in is returned. */
public final class KeyReader {
  private static final Interval STAND_IN = new Interval(0, 1);
  private static final double SHORTEST_DOMAIN = 1e-9;
  private static final double FARTHEST = 1e12;

  private final KeyTexts keys;
  private final Constants constants;
  private final Mistakes mistakes;
  private final Function<String, List<DataLayer>> decoder;
  private final List<Message> caveats = new ArrayList<>();

  /** The decoder gives the layers of the key "data". */
  public KeyReader(
      KeyTexts keys,
      Constants constants,
      Mistakes mistakes,
      Function<String, List<DataLayer>> decoder) {
    this.keys = keys;
    this.constants = constants;
    this.mistakes = mistakes;
    this.decoder = decoder;
  }

  public KeyTexts keys() {
    return keys;
  }

  public Constants constants() {
    return constants;
  }

  public Mistakes mistakes() {
    return mistakes;
  }

  /** Notes something that can be solved, but may not be what was meant. */
  public void addCaveat(Message caveat) {
    caveats.add(caveat);
  }

  public List<Message> caveats() {
    List<Message> all = constants.notes();
    all.addAll(caveats);
    return all;
  }

  /** The names that the formula of a wave may use: its place, the time, the data and noise. */
  public Scope waveScope() {
    return waveScope(List.of());
  }

  /** The same, with further variables. */
  public Scope waveScope(List<String> unknowns) {
    List<String> variables = new ArrayList<>(placeAndTime(keys));
    variables.addAll(unknowns);
    Scope scope = Noise.addTo(constants.scope(variables), this::rangeOrStandIn);
    return DataFunctions.addTo(scope, layers());
  }

  /** The names that a formula of the time alone may use: t, and data for a measured record. */
  public Scope timeScope() {
    return DataFunctions.addRecordTo(constants.scope(List.of("t")), layers());
  }

  private List<DataLayer> layers() {
    return keys.has("data")
        ? mistakes.attempt("data", List.of(), () -> decoder.apply(keys.get("data")))
        : List.of();
  }

  /** For a formula that needs the domain, and is not to blame for its mistakes. */
  public Interval rangeOrStandIn(String key) {
    return new Mistakes().attempt(key, STAND_IN, () -> range(keys.get(key)));
  }

  static List<String> placeAndTime(KeyTexts keys) {
    return keys.isPlane() ? List.of("x", "y", "t") : List.of("x", "t");
  }

  /** The stand-in is 0. */
  public double number(Setting setting) {
    return mistakes.attempt(setting.key(), 0.0, () -> constants.number(keys.get(setting)));
  }

  public <E extends Enum<E>> E choice(Setting setting, E[] options) {
    return EnumWords.constant(options, choice(setting));
  }

  /** One of the setting's words. Where they are numbers it may be a formula, and have a slider. */
  public String choice(Setting setting) {
    List<String> choices = setting.choices();
    if (choices.contains(keys.word(setting))) {
      return keys.word(setting);
    }
    double number = Mistakes.orElse(Double.NaN, () -> constants.number(keys.get(setting)));
    if (choices.contains(Numbers.shortest(number))) {
      return Numbers.shortest(number);
    }
    String typed = Strings.excerpt(keys.get(setting));
    mistakes.add(setting.key(), "setup.choice", typed, String.join(", ", choices));
    return setting.defaultText(keys);
  }

  public Side side(String key, Ends ends) {
    return Side.of(mistakes.attempt(key, STAND_IN, () -> range(keys.get(key))), ends);
  }

  /** The start and the end, which may be infinite. */
  public Interval times() {
    return mistakes.attempt("t", STAND_IN, () -> times(keys.get("t")));
  }

  private Interval range(String text) {
    if (Strings.split(text, ':').size() != 2) {
      throw Mistakes.of("setup.rangeForm", "-10:10");
    }
    Interval side = new Interval(constants.part(text, 0), constants.part(text, 1));
    if (side.length() <= 0) {
      throw Mistakes.of(side.length() < 0 ? "setup.reversedDomain" : "setup.emptyDomain");
    }
    if (side.magnitude() > FARTHEST
        || side.length() < SHORTEST_DOMAIN * Math.max(1, side.magnitude())) {
      throw Mistakes.of("setup.domainScale");
    }
    return side;
  }

  /** One time alone is the end of a run that starts at 0. */
  private Interval times(String text) {
    List<String> parts = Strings.split(text, ':');
    int last = parts.size() - 1;
    if (last > 1 || text.trim().isEmpty()) {
      throw Mistakes.of("setup.rangeForm", "0:2");
    }
    boolean endless = Constants.isInfinity(parts.get(last)) && !parts.get(last).contains("-");
    Interval times =
        new Interval(
            last == 0 ? 0 : constants.part(text, 0),
            endless ? Double.POSITIVE_INFINITY : constants.part(text, last));
    if (times.length() < 0) {
      throw Mistakes.of("setup.reversedTime");
    }
    if (Math.abs(times.from()) > FARTHEST) {
      throw Mistakes.of("setup.timeScale");
    }
    return times;
  }
}

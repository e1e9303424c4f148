package solitonlab.model.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import solitonlab.text.EnumWords;

/** A link key's one declaration: its default, its kind of value and its place in the form. */
public final class Setting {
  public static final Setting TITLE = new Setting("title", "", Kind.TEXT, Section.STORY);
  public static final Setting NOTE = new Setting("note", "", Kind.TEXT, Section.STORY);
  public static final Setting X = new Setting("x", "-10:10", Kind.RANGE, Section.WAVE).essential();
  public static final Setting T = new Setting("t", "0:2", Kind.RANGE, Section.RUN).essential();
  public static final Setting CELLS = automatic("cells", "auto").withSlider("200:20:1000");
  public static final Setting DT = automatic("dt", "auto", "cfl");
  public static final Setting CFL = automatic("cfl", "auto");
  public static final Setting DATA = new Setting("data", "", Kind.DATA, Section.RUN);

  /** AUTO is one of the setting's words, or a number. DATA has no field in the form. */
  public enum Kind {
    TEXT,
    FORMULA,
    NUMBER,
    RANGE,
    CHOICE,
    AUTO,
    DATA
  }

  /** What a key is about. EQUATION and WAVE together pose the problem that a preset is known by. */
  public enum Section {
    STORY,
    WAVE,
    RUN,
    EQUATION,
    SCHEME
  }

  private final String key;
  private final String defaultText;
  private final Kind kind;
  private final Section section;
  private List<String> choices = List.of();

  private String fallback = "";
  private String owner = "";
  private String superior = "";
  private String yieldedText = "";
  private String slider = "";
  private List<String> variables = List.of();
  private boolean comparable;
  private boolean needsEnd;
  private boolean ofStart;
  private boolean hidesWhenSet;
  private Predicate<KeyTexts> matters = keys -> true;
  private Predicate<KeyTexts> essential = keys -> false;

  /** An empty default is that of a key that may be left out. */
  public Setting(String key, String defaultText, Kind kind, Section section) {
    this.key = key;
    this.defaultText = defaultText;
    this.kind = kind;
    this.section = section;

    comparable = section == Section.EQUATION || section == Section.SCHEME;
  }

  public static Setting choice(String key, String usual, List<String> words, Section section) {
    Setting setting = new Setting(key, usual, Kind.CHOICE, section);
    setting.choices = words;
    return setting;
  }

  /** A choice among an enum's constants, by their {@link EnumWords}. */
  public static <E extends Enum<E>> Setting choice(String key, E usual, E[] all, Section section) {
    return choice(key, EnumWords.of(usual), EnumWords.all(all), section);
  }

  /** A number of the scheme, or one of these words. The first is the default. */
  public static Setting automatic(String key, String... words) {
    Setting setting = new Setting(key, words[0], Kind.AUTO, Section.SCHEME);
    setting.choices = List.of(words);
    return setting;
  }

  /** The form shows it only where it matters, or has been set. */
  public Setting when(Predicate<KeyTexts> condition) {
    return changed(copy -> copy.matters = condition);
  }

  /**
   * The form shows it only where it matters, even if it has been set: elsewhere it does nothing.
   */
  public Setting onlyWhen(Predicate<KeyTexts> condition) {
    return when(condition).changed(copy -> copy.hidesWhenSet = true);
  }

  /** The form shows it to every visitor, beside the wave. */
  public Setting essential() {
    return essentialWhen(keys -> true);
  }

  public Setting essentialWhen(Predicate<KeyTexts> condition) {
    return changed(copy -> copy.essential = condition);
  }

  /** If it is left out and the other key is given, it has that key's text. */
  public Setting orElse(String otherKey) {
    return changed(copy -> copy.fallback = otherKey);
  }

  /** When the form removes the other key, it removes this one too. */
  public Setting ownedBy(String otherKey) {
    return changed(copy -> copy.owner = otherKey);
  }

  /** Giving the other key removes this one, which then has this default. */
  public Setting yieldingTo(String otherKey, String text) {
    return changed(
        copy -> {
          copy.superior = otherKey;
          copy.yieldedText = text;
        });
  }

  /** Its formula has a variable that no other has, and that elsewhere may be a parameter. */
  public Setting withVariable(String name) {
    return changed(copy -> copy.variables = List.of(name));
  }

  /** The value:min:max for a new name that stands alone in it, where its default tells no scale. */
  public Setting withSlider(String text) {
    return changed(copy -> copy.slider = text);
  }

  /** Empty if it has none. */
  public String slider() {
    return slider;
  }

  /** A compared run may change it, as it may the equation and the scheme. */
  public Setting comparable() {
    return changed(copy -> copy.comparable = true);
  }

  /** It acts at an end of the domain, so the form removes it when it joins the ends. */
  public Setting atAnEnd() {
    return changed(copy -> copy.needsEnd = true);
  }

  /** It is part of the starting wave, although no {@code FieldSpec} names it as its key. */
  public Setting ofStart() {
    return changed(copy -> copy.ofStart = true);
  }

  public boolean isOfStart() {
    return ofStart;
  }

  public boolean needsAnEnd() {
    return needsEnd;
  }

  public String key() {
    return key;
  }

  /** What a missing key means; empty for a key that may be left out. */
  public String defaultText() {
    return defaultText;
  }

  /** What a missing key means beside these keys. */
  public String defaultText(KeyTexts keys) {
    return keys.has(superior) ? yieldedText : defaultText;
  }

  public String superiorKey() {
    return superior;
  }

  public List<String> ownVariables() {
    return variables;
  }

  public Kind kind() {
    return kind;
  }

  public Section section() {
    return section;
  }

  /** The words that it accepts. */
  public List<String> choices() {
    return choices;
  }

  public String fallbackKey() {
    return fallback;
  }

  public String ownerKey() {
    return owner;
  }

  public boolean isComparable() {
    return comparable;
  }

  /** The title and the note are typed in the Share dialog, and the data are never typed. */
  public boolean hasField() {
    return section != Section.STORY && kind != Kind.DATA;
  }

  public String labelId() {
    return "setting." + key;
  }

  public String helpId() {
    return labelId() + ".help";
  }

  public String choiceId(String choice) {
    return labelId() + "." + choice;
  }

  /** Whether the form should show it. Most keys show once they are set, so they can be mended. */
  public boolean appliesTo(KeyTexts keys) {
    return matters.test(keys) || (!hidesWhenSet && !keys.get(this).equals(defaultText(keys)));
  }

  public boolean isEssentialTo(KeyTexts keys) {
    return essential.test(keys);
  }

  @Override
  public String toString() {
    return key;
  }

  private Setting changed(Consumer<Setting> change) {
    Setting copy = new Setting(key, defaultText, kind, section);
    copy.choices = choices;

    copy.fallback = fallback;
    copy.owner = owner;
    copy.superior = superior;
    copy.yieldedText = yieldedText;
    copy.slider = slider;
    copy.variables = variables;
    copy.comparable = comparable;
    copy.needsEnd = needsEnd;
    copy.ofStart = ofStart;
    copy.hidesWhenSet = hidesWhenSet;
    copy.matters = matters;
    copy.essential = essential;
    change.accept(copy);
    return copy;
  }
}

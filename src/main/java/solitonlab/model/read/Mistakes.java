package solitonlab.model.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import solitonlab.formula.lex.FormulaException;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** Collects the first mistake of each key, so that one mistake does not hide the rest. */
public final class Mistakes {
  private final Map<String, InputException> byKey = new LinkedHashMap<>();

  /** What the reader gives, or the stand-in if it throws. A mistake without a key gets this one. */
  public <T> T attempt(String key, T standIn, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException mistake) {
      add(mistake.key().isEmpty() ? blamed(key, mistake) : mistake);
      return standIn;
    }
  }

  /**
   * What the reader gives, or the stand-in if it throws. Only for a text whose mistakes are
   * reported where it is read in earnest, or that may well be something else.
   */
  public static <T> T orElse(T standIn, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException reportedElsewhere) {
      return standIn;
    }
  }

  public void add(String key, String id, String... arguments) {
    add(new InputException(key, Message.of(id, arguments)));
  }

  private void add(InputException mistake) {
    byKey.putIfAbsent(mistake.key(), mistake);
  }

  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  public Map<String, InputException> byKey() {
    return byKey;
  }

  /** A mistake whose key the caller of {@link #attempt} knows. */
  public static InputException of(String id, String... arguments) {
    return new InputException("", Message.of(id, arguments));
  }

  private static InputException blamed(String key, InputException mistake) {
    return mistake instanceof FormulaException inFormula
        ? inFormula.withKey(key)
        : new InputException(key, mistake.reason());
  }
}

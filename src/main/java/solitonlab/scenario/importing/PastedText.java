package solitonlab.scenario.importing;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.FormulaException;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.WholeEquations;
import solitonlab.scenario.exporting.Csv;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Strings;

/** Tells what a text is that was pasted on the page: a link, an equation, a wave or a table. */
public record PastedText(String text) {
  /** A longer text is no formula, and only the import's worker may spend time on it. */
  private static final int LONGEST_SHORT_TEXT = 4000;

  public PastedText {
    text = text.trim();
  }

  /** The link that the text is, or that a message holds; null if there is none. */
  public @Nullable String link() {
    // An exported table has a link too, in its first line, but its cells are pasted to be imported.
    if (text.contains(Csv.PRODUCT)) {
      return null;
    }
    if (!text.contains("\n") && (text.contains("#") || text.contains("&")) && Link.isOne(text)) {
      return text;
    }
    return endsInNumbers(text) ? null : Stamps.fragmentIn(text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * The scenario with the text as its whole equation; null if the text has no derivative. A model
   * that takes no equation gives way to the default one.
   */
  public @Nullable Scenario asEquation(Scenario current) {
    String key = Scenario.DEFAULT.fields().get(0).key();
    if (mayBeFormula()
        && Setup.mistakes(Scenario.DEFAULT.with(key, text)).get(key)
            instanceof FormulaException mistake
        && mistake.findsDerivative()) {
      boolean takesOne = WholeEquation.in(current.model()) != null;
      Scenario base = takesOne ? current : Scenario.DEFAULT;
      return WholeEquations.moved(base.with(key, text), key, base.has(key) ? base.get(key) : "");
    }
    return null;
  }

  /** The scenario with the text as its starting wave; null if the text is no formula for that. */
  public @Nullable Scenario asWave(Scenario current) {
    // To the reader of formulas, the list in "x = [1,5]" is the number 1.5.
    if (!mayBeFormula() || (text.contains("[") && isNumbers(afterLast('=', text)))) {
      return null;
    }
    Scenario edited = Edits.initial(current, text);
    return Setup.mistakes(edited).containsKey(current.fields().get(0).key()) ? null : edited;
  }

  /** False only if the import would find no numbers in it. */
  public boolean mayBeTable() {
    try {
      if (text.length() <= LONGEST_SHORT_TEXT) {
        Importer.read(text, Map.of());
      }
      return true;
    } catch (InputException refusal) {
      return !refusal.reason().id().equals("import.error.noNumbers");
    }
  }

  private boolean mayBeFormula() {
    return text.length() <= LONGEST_SHORT_TEXT && !endsInNumbers(text);
  }

  private static boolean endsInNumbers(String text) {
    return isNumbers(afterLast('\n', text));
  }

  /** Whether a line has digits, and no letters but those of exponents and of "nan". */
  private static boolean isNumbers(String line) {
    boolean digits = false;
    for (char character : Strings.lowerCase(line).replace("nan", "").toCharArray()) {
      if (Strings.isLatinLetter(character) && character != 'e' && character != 'd') {
        return false;
      }
      digits |= Strings.isDigit(character);
    }
    return digits;
  }

  private static String afterLast(char mark, String text) {
    return text.substring(text.lastIndexOf(mark) + 1);
  }
}

package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.read.BasinKeys;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.parse.Outline;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.WaveFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;

/**
 * The pieces that are terms of a scenario's formulas, and edits that keep the rest of the text. A
 * piece keeps its index while its arguments change.
 */
final class PieceTerms {
  /** The term runs from its plus sign, if it has one, to its last bracket. */
  private record Written(Piece piece, Span term, List<Span> arguments) {}

  private final Scenario scenario;
  private final KeyReader reader;
  private final Scope scope;
  private final List<Written> written = new ArrayList<>();

  PieceTerms(Scenario scenario) {
    this(scenario, Setup.lenientReader(scenario));
  }

  private PieceTerms(Scenario scenario, KeyReader reader) {
    this.scenario = scenario;
    this.reader = reader;
    scope = WaveFormulas.allNames(reader, scenario.model());
    for (String key :
        List.of(BasinKeys.PRESSURE.key(), BasinKeys.SOLID.key(), BasinKeys.BOTTOM.key())) {
      int end = 0;
      for (Outline.Term term : termsOf(key)) {
        for (Piece piece : term.function().isEmpty() ? List.<Piece>of() : read(key, term)) {
          if (piece.kind().word().equals(term.function())) {
            written.add(new Written(piece, new Span(end, term.span().to()), term.arguments()));
          }
        }
        end = term.span().to();
      }
    }
  }

  Scenario scenario() {
    return scenario;
  }

  int count() {
    return written.size();
  }

  Piece piece(int index) {
    return written.get(index).piece();
  }

  /** The indices of the pieces of these kinds, in the order of the text. */
  List<Integer> indicesOf(PieceKind... kinds) {
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      if (List.of(kinds).contains(piece(i).kind())) {
        indices.add(i);
      }
    }
    return indices;
  }

  /** The index of the last of a kind, or -1. */
  int lastOf(PieceKind kind) {
    List<Integer> indices = indicesOf(kind);
    return indices.isEmpty() ? -1 : indices.get(indices.size() - 1);
  }

  /** An argument as it was typed. */
  String text(int index, String name) {
    return argument(index, name).of(scenario.get(piece(index).kind().key()));
  }

  /** The value of a constant formula, or NaN. */
  double number(String text) {
    return Mistakes.orElse(Double.NaN, () -> reader.constants().number(text));
  }

  /** With one argument rewritten, unless it has that value already. */
  PieceTerms with(int index, String name, String text) {
    String key = piece(index).kind().key();
    return number(text) == piece(index).get(name)
        ? this
        : withFormula(key, argument(index, name).replaced(scenario.get(key), text));
  }

  PieceTerms add(PieceKind kind, List<String> arguments) {
    String term = kind.word() + "(" + String.join(", ", arguments) + ")";
    String formula = scenario.get(kind.key()).trim();
    if (formula.isEmpty() || formula.equals("0")) {
      return withFormula(kind.key(), term);
    }
    // A comparison such as x>3 would take the term into its right side.
    String sum = termsOf(kind.key()).isEmpty() ? "(" + formula + ")" : formula;
    return withFormula(kind.key(), sum + " + " + term);
  }

  PieceTerms remove(int index) {
    String key = piece(index).kind().key();
    String rest = written.get(index).term().replaced(scenario.get(key), "").trim();
    if (rest.isEmpty()) {
      // Without its key, the bed would be the default one.
      boolean isBed = key.equals(BasinKeys.BOTTOM.key());
      return new PieceTerms(isBed ? scenario.with(key, "0") : scenario.without(key), reader);
    }
    return withFormula(key, rest.startsWith("+") ? rest.substring(1).trim() : rest);
  }

  /** No edit changes a parameter, so the reader still serves. */
  private PieceTerms withFormula(String key, String text) {
    return new PieceTerms(scenario.with(key, text), reader);
  }

  private Span argument(int index, String name) {
    return written.get(index).arguments().get(piece(index).kind().arguments().indexOf(name));
  }

  private List<Outline.Term> termsOf(String key) {
    return Mistakes.orElse(List.of(), () -> Outline.terms(scenario.get(key), scope));
  }

  /** The piece that a term is, unless it has a mistake. */
  private List<Piece> read(String key, Outline.Term term) {
    String text = term.span().of(scenario.get(key));
    return Mistakes.orElse(
        List.of(), () -> new PlaneFormula(key, FormulaParser.parse(text, scope)).pieces());
  }
}

package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.text.Message;
import solitonlab.text.Spelling;
import solitonlab.text.Strings;

/** Reads a run of letters as known names: one, or several written together, as in kx or pix. */
public final class Words {
  private static final int MAX_JOINED_LENGTH = 16;
  private static final List<String> RANDOM =
      Strings.split("random rand randn randomreal randomvariate", ' ');
  private static final List<String> NO_NUMBERS = List.of("inf", "infinity", "infty", "nan");

  /**
   * Inverses that are real on the whole line. Unless a parameter is named A, Atan and Asinh are
   * read as these.
   */
  private static final List<String> WHOLE_INVERSES = List.of("atan", "asinh", "acot");

  private final Transcript text;
  private final Scope scope;
  private final int end;

  /** Whether a bracket follows the word. That tells H(x), the step function, from a parameter H. */
  private final boolean bracketFollows;

  /** For the word that ends at this index. */
  Words(Transcript text, Scope scope, int end) {
    this.text = text;
    this.scope = scope;
    this.end = end;
    bracketFollows = "([{".indexOf(text.at(text.afterSpaces(end))) >= 0 || text.has(".(", end);
  }

  /** Whether a word, before a bracket, can be read. */
  public static boolean isKnown(String word, Scope scope) {
    Transcript text = new Transcript(word + "(");
    return !new Words(text, scope, word.length()).names(0).isEmpty();
  }

  List<Token> read(int from) {
    List<Token> names = names(from);
    if (names.isEmpty()) {
      throw unknown(from);
    }
    String word = text.piece(from, end);
    List<String> pieces = new ArrayList<>();
    names.forEach(name -> pieces.add(name.text()));
    boolean calls = callsBeforeEnd(names);
    if (calls && bracketFollows) {
      scope.note(Message.of("formula.splitCall", word, String.join(" ", pieces)));
    } else if (names.size() > 1 && bracketFollows && scope.function(word) != null) {
      scope.note(Message.of("formula.splitName", word, String.join("·", pieces)));
    } else if (names.size() == 1 && looksLikeAmplitude(word, from) && !scope.hasValue(word)) {
      scope.note(Message.of("formula.inverse", word, word.substring(1)));
    }
    return pieces.equals(List.of("sinc")) ? List.of(sinc(from)) : names;
  }

  /** Mathematica's sinc is sin(x)/x. That of NumPy, MATLAB and Julia is sin(πx)/(πx). */
  private Token sinc(int from) {
    boolean numpy = text.at(from - 1) == '.';
    for (String habit : List.of(".*", "./", ".^", ".(", "@(", "->", "**")) {
      if (!numpy && text.text().contains(habit)) {
        scope.note(Message.of("formula.sinc"));
        break;
      }
    }
    return text.token(Kind.FUNCTION, numpy ? "sincpi" : "sinc", from, end);
  }

  /**
   * A link's own parameters come before all but the basic functions, so that with a parameter a,
   * asech(x) is a·sech(x). But sinc(x) is never sin(c)·x.
   */
  private List<Token> names(int from) {
    String word = text.piece(from, end);
    Token whole = known(word, from, end, bracketFollows);
    if (whole == null && word.length() > 1 && !hasAmplitude(word, from)) {
      whole = known(Strings.lowerCase(word), from, end, bracketFollows);
    }
    if (whole != null && (whole.kind() == Kind.NAME || !Functions.yields(whole.text()))) {
      return List.of(whole);
    }
    List<Token> pieces = new ArrayList<>();
    if (word.length() <= MAX_JOINED_LENGTH && !split(from, false, pieces) && bracketFollows) {
      split(from, true, pieces);
    }
    boolean ownNames = false;
    for (Token piece : pieces) {
      ownNames |= scope.isParameter(piece.text());
    }
    if (whole != null
        && (bracketFollows ? !ownNames || callsBeforeEnd(pieces) : pieces.isEmpty())) {
      return List.of(whole);
    }
    Token alias = whole == null && pieces.isEmpty() ? alias(word, from) : null;
    return alias == null ? pieces : List.of(alias);
  }

  /**
   * Whether a word such as Acos means A·cos, as it does to a physicist. After a library's dot it is
   * the inverse function.
   */
  private boolean hasAmplitude(String word, int from) {
    return looksLikeAmplitude(word, from)
        && (scope.hasValue("A") || !WHOLE_INVERSES.contains(Strings.lowerCase(word)));
  }

  private boolean looksLikeAmplitude(String word, int from) {
    return word.startsWith("A") && endsInFunction(word) && text.at(from - 1) != '.';
  }

  /** Whether all but the first letter names a function. */
  private boolean endsInFunction(String word) {
    return word.length() > 2 && scope.function(word.substring(1)) != null;
  }

  private static boolean callsBeforeEnd(List<Token> pieces) {
    boolean calls = false;
    for (Token piece : pieces) {
      calls |= piece.kind() == Kind.FUNCTION;
    }
    return calls && pieces.get(pieces.size() - 1).kind() == Kind.NAME;
  }

  private @Nullable Token known(String name, int from, int to, boolean called) {
    if (scope.hasValue(name)) {
      return text.token(Kind.NAME, name, from, to);
    }
    boolean callable = scope.function(name) != null && (called || name.length() > 1);
    return callable ? text.token(Kind.FUNCTION, name, from, to) : null;
  }

  /** A keyword, another language's constant, or α for alpha. */
  private @Nullable Token alias(String word, int from) {
    String lower = Strings.lowerCase(word);
    if (lower.equals("true") || lower.equals("false")) {
      return text.token(Kind.NUMBER, lower.equals("true") ? "1" : "0", from, end);
    } else if (word.equals("else")) {
      return text.token(Kind.SYMBOL, word, from, end);
    } else if (word.equals("M_PI") || (word.equals("E") && "^*".indexOf(text.at(end)) >= 0)) {
      return text.token(Kind.NAME, word.equals("E") ? "e" : "pi", from, end);
    }
    for (String name : scope.names()) {
      if (scope.hasValue(name) && Greek.letter(name).equals(Greek.letter(word))) {
        return text.token(Kind.NAME, name, from, end);
      }
    }
    return null;
  }

  /**
   * Cuts the rest of the word into known names, the longest first, and returns whether it could.
   * Only the last may be e, or "text" would be a product.
   *
   * @param anyFunction whether the last may also be a function that {@link Functions#yields}
   */
  private boolean split(int from, boolean anyFunction, List<Token> pieces) {
    for (int to = end; to > from; to--) {
      String name = text.piece(from, to);
      Token first = known(name, from, to, false);
      boolean last = to == end;
      if (first == null
          || (first.kind() == Kind.FUNCTION && Functions.yields(name) && !(last && anyFunction))) {
        continue;
      }
      if (last
          || ((!name.equals("e") || scope.isVariable(name)) && split(to, anyFunction, pieces))) {
        pieces.add(0, first);
        return true;
      }
    }
    return false;
  }

  private FormulaException unknown(int from) {
    String name = text.piece(from, end);
    Token word = text.token(Kind.NAME, name, from, end);
    String lower = Strings.lowerCase(name);
    if (scope.isReserved(name)) {
      return scope.variables().isEmpty()
          ? FormulaException.at(word, "formula.notConstant")
          : FormulaException.at(word, "formula.notHere", String.join(", ", scope.variables()));
    } else if (RANDOM.contains(lower)) {
      return FormulaException.at(word, "formula.random");
    } else if (NO_NUMBERS.contains(lower)) {
      return FormulaException.at(word, "formula.notFinite");
    } else if (text.at(from - 1) == '\\' && !Greek.isName(Strings.split(name, '_').get(0))) {
      return FormulaException.at(word, "formula.command");
    } else if (!scope.fields().isEmpty() && name.indexOf('_') == 1 && isDerivative(name)) {
      return FormulaException.at(word, "pde.otherField", String.join(", ", scope.fields()));
    }
    String first = name.substring(0, 1);
    boolean factorOfCall = endsInFunction(name) && name.charAt(0) != name.charAt(1);
    if (name.length() > 1
        && scope.isFree(first)
        && (factorOfCall || isVariables(name.substring(1)))) {
      // kx is k times x, and Bsin(x) is B times sin(x). But ssin(x) is a slip.
      Token factor = text.token(Kind.NAME, first, from, from + 1);
      return FormulaException.about(factor, first, "formula.noValue");
    }
    String offered = couldBeParameter(name) ? name : null;
    String nearest = nearest(name);
    if (nearest != null) {
      return FormulaException.about(
          word, bracketFollows ? null : offered, "formula.unknown", nearest);
    }
    return FormulaException.about(
        word, offered, offered == null ? "formula.noFunction" : "formula.noValue");
  }

  private boolean isDerivative(String name) {
    return scope.fields().contains(name.substring(0, 1))
        || DerivativeMarks.isDirections(name.substring(2));
  }

  /** One variable, or in an equation a product of fields, as in auu_x. */
  private boolean isVariables(String letters) {
    String rest = letters;
    for (String field : scope.fields()) {
      rest = rest.replace(field, "");
    }
    return rest.isEmpty() || scope.isVariable(letters);
  }

  /**
   * The known name to suggest for an unknown one. Text copied from a PDF loses its raised digits,
   * so sech2 may be sech^2.
   */
  private @Nullable String nearest(String name) {
    String stem = name.substring(0, name.length() - 1);
    char last = name.charAt(stem.length());
    if (last >= '2' && last <= '9' && (scope.function(stem) != null || scope.isVariable(stem))) {
      return stem + "^" + last;
    }
    List<String> names = scope.names();
    names.removeIf(known -> known.equals("H") || (Functions.yields(known) && !bracketFollows));
    return Greek.isName(name) ? null : Spelling.nearest(name, names);
  }

  /**
   * Whether an unknown name could be made a parameter. A library's name cannot, nor can a
   * function's, as in f(x) or besselj(0,x).
   */
  private boolean couldBeParameter(String name) {
    int open = text.afterSpaces(end);
    int close = bracketFollows ? text.partner(open) : -1;
    String inside = close <= open ? "" : text.piece(open + 1, close).trim();
    boolean call =
        bracketFollows
            && ((name.length() > 2 && !Greek.isName(name) && !name.contains("_") && open == end)
                || (open == end && scope.isVariable(Strings.split(inside, ',').get(0))));
    boolean library = text.at(end) == '.' && Lexer.isLetter(text.at(end + 1));
    return scope.isFree(name) && !call && !library;
  }
}

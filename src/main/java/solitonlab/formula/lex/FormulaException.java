package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** A mistake at one place in a formula. */
public final class FormulaException extends InputException {
  public static final String EQUATION = "formula.equation";
  public static final String DERIVATIVE = "formula.derivative";

  private final int position;
  private final int length;
  private final @Nullable String unknownName;

  FormulaException(
      String key, Message reason, int position, int length, @Nullable String unknownName) {
    super(key, reason);
    this.position = position;
    this.length = length;
    this.unknownName = unknownName;
  }

  /** The message is given the token's text as {0}, its place from 1 as {1}, and the rest after. */
  public static FormulaException at(Token token, String id, String... details) {
    return about(token, null, id, details);
  }

  /** The same, for any part of a text. */
  public static FormulaException in(String text, Span span, String id, String... details) {
    return at(new Token(Token.Kind.NAME, span.of(text), span.from(), span.to()), id, details);
  }

  static FormulaException about(
      Token token, @Nullable String unknownName, String id, String... details) {
    List<String> arguments = new ArrayList<>();
    arguments.add(Strings.excerpt(token.text()));
    arguments.add(Integer.toString(token.from() + 1));
    arguments.addAll(List.of(details));
    return new FormulaException(
        "", new Message(id, arguments), token.from(), token.to() - token.from(), unknownName);
  }

  /** The same mistake, blamed on this link key. */
  public FormulaException withKey(String key) {
    return new FormulaException(key, reason(), position, length, unknownName);
  }

  /** The index of the first character to blame. */
  public int position() {
    return position;
  }

  public int length() {
    return length;
  }

  /** Whether the text is a differential equation, or a part of one, in place of a formula. */
  public boolean findsDerivative() {
    return reason().id().equals(EQUATION) || reason().id().equals(DERIVATIVE);
  }

  /** The name that would mend the mistake if it were made a parameter, if there is one. */
  public @Nullable String unknownName() {
    return unknownName;
  }
}

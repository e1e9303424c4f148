package solitonlab.formula.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Lexer;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.formula.parse.Syntax.Differentiated;
import solitonlab.formula.parse.Syntax.Part;
import solitonlab.text.Strings;

/** The ways to write a derivative: u_x, (u^2)_x, ∂_x u, ∂u/∂x, \frac{∂u}{∂x}, D[u,x] and Δu. */
final class DerivativeGrammar {
  private final Grammar grammar;
  private final Cursor cursor;
  private final Scope scope;

  DerivativeGrammar(Grammar grammar, Cursor cursor, Scope scope) {
    this.grammar = grammar;
    this.cursor = cursor;
    this.scope = scope;
  }

  /** What was just read, with the subscripts that follow it, and without a field's (x,t). */
  Syntax subscripted(Syntax base) {
    boolean field = base instanceof Syntax.Name name && scope.fields().contains(name.name());
    if (field) {
      skipPlace();
    }
    // In u^{2}_x the subscript is not the exponent's.
    boolean closed = cursor.peek(-1).kind() == Kind.CLOSE && !cursor.peek(-1).text().equals("}");
    String directions = "";
    while (cursor.peek().kind() == Kind.SUBSCRIPT && (field || closed)) {
      directions += cursor.take().text();
    }
    if (cursor.peek().kind() == Kind.SUBSCRIPT) {
      throw FormulaException.at(cursor.peek(), "pde.subscript");
    } else if (field) {
      skipPlace();
    }
    return directions.isEmpty() ? base : new Differentiated(base, directions);
  }

  private void skipPlace() {
    int ahead = 0;
    while (ahead == 0 ? cursor.peek().kind() == Kind.OPEN : cursor.peek(ahead).is(",")) {
      if (!isDirection(cursor.peek(ahead + 1))) {
        return;
      }
      ahead += 2;
    }
    if (ahead > 0 && cursor.peek(ahead).kind() == Kind.CLOSE) {
      for (int i = 0; i <= ahead; i++) {
        cursor.take();
      }
    }
  }

  private boolean isDirection(Token token) {
    return token.kind() == Kind.NAME
        && List.of("x", "y", "t").contains(token.text())
        && !scope.fields().contains(token.text());
  }

  /** The derivative whose sign comes next, if one does. */
  @Nullable Syntax prefixed() {
    Token sign = cursor.peek();
    if (sign.is("\\frac") && isNumerator(cursor.peek(2))) {
      return cursor.nested(this::fraction);
    } else if (isNumerator(sign)) {
      return cursor.nested(this::quotient);
    } else if (sign.kind() == Kind.PARTIAL) {
      return actingOnNext(cursor.take(), sign.text());
    } else if (sign.is("Δ")) {
      return actingOnNext(cursor.take(), Differentiated.LAPLACIAN);
    }
    return sign.is("D") ? cursor.nested(this::call) : null;
  }

  /** In (∂_t + ∂_x)u the first sign must not be taken to act on the second. */
  private Syntax actingOnNext(Token sign, String directions) {
    Token next = cursor.peek();
    if (next.is("+") || next.is("-") || next.kind() == Kind.CLOSE || next.kind() == Kind.END) {
      throw FormulaException.at(sign, "pde.operand");
    }
    return new Differentiated(grammar.operand().syntax(), directions);
  }

  private static boolean isNumerator(Token token) {
    return token.kind() == Kind.PARTIAL && Strings.isDigit(token.text().charAt(0));
  }

  private Syntax fraction() {
    cursor.take();
    Token opening = cursor.take();
    Token sign = cursor.take();
    if (opening.kind() != Kind.OPEN) {
      throw FormulaException.at(sign, "pde.quotient");
    }
    Syntax top = cursor.peek().kind() == Kind.CLOSE ? null : grammar.sum();
    cursor.close(opening);
    return over(sign, top);
  }

  private Syntax quotient() {
    Token sign = cursor.take();
    Syntax top = cursor.peek().is("/") ? null : grammar.bareArgument();
    if (!cursor.take().is("/")) {
      throw FormulaException.at(sign, "pde.quotient");
    }
    return over(sign, top);
  }

  /** Reads the denominator. Without anything on top, the quotient acts on what follows. */
  private Syntax over(Token sign, @Nullable Syntax top) {
    int order = sign.text().charAt(0) - '0';
    Token opening = cursor.peek().kind() == Kind.OPEN ? cursor.take() : null;
    String directions = "";
    while (cursor.peek().kind() == Kind.PARTIAL
        && !isNumerator(cursor.peek())
        && (opening != null || directions.length() < order)) {
      directions += cursor.take().text();
    }
    if (directions.length() != order) {
      throw FormulaException.at(sign, "pde.quotient");
    }
    if (opening != null) {
      cursor.close(opening);
    }
    return top == null ? actingOnNext(sign, directions) : new Differentiated(top, directions);
  }

  /** Mathematica's D[f, x, {x, 2}], and diff(f, x, 2) of MATLAB, Maple and SymPy. */
  private Syntax call() {
    Token name = cursor.take();
    Token opening = cursor.take();
    Part operand = cursor.part("", grammar::sum);
    String directions = "";
    while (cursor.peek().is(",") || directions.isEmpty()) {
      boolean parted = cursor.take().is(",");
      Token list = cursor.peek().kind() == Kind.OPEN ? cursor.take() : null;
      Token direction = cursor.take();
      if (!parted || !isDirection(direction)) {
        throw FormulaException.at(name, "pde.call");
      }
      String count = cursor.peek(1).text();
      int order = 1;
      if (cursor.peek().is(",") && count.length() == 1 && Lexer.DIGITS.indexOf(count) > 0) {
        cursor.take();
        order = Lexer.DIGITS.indexOf(cursor.take().text());
      }
      directions += direction.text().repeat(order);
      if (list != null) {
        cursor.close(list);
      }
    }
    cursor.close(opening);
    return new Differentiated(operand.syntax(), directions);
  }
}

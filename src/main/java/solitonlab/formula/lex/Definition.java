package solitonlab.formula.lex;

import java.util.List;
import java.util.function.Function;
import solitonlab.formula.Expression;

/**
 * A function that formulas may call.
 *
 * @param least the fewest arguments
 * @param most the most arguments
 * @param meaning builds the call's expression from its arguments; may throw an InputException
 */
public record Definition(int least, int most, Function<List<Expression>, Expression> meaning) {}

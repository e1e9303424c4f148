package solitonlab.equation;

import java.util.List;

/**
 * An initial-value problem, with no word on how to solve it.
 *
 * @param end may be infinite
 * @param fields u, and for a pair v
 */
public record Problem(
    Equation equation, Domain domain, double start, double end, List<Field> fields) {}

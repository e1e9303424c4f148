package solitonlab.model;

import java.util.List;
import solitonlab.grid.Domain;
import solitonlab.kdv.equation.Equation;

/**
 * An initial-value problem, with no word on how to solve it.
 *
 * @param end may be infinite
 * @param fields u, and for a pair v
 */
public record Problem(
    Equation equation, Domain domain, double start, double end, List<Field> fields) {}

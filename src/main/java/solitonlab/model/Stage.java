package solitonlab.model;

/**
 * What one stage did, by field and node. Euler-IMEX has only the low-order prediction, which then
 * stands for the other two.
 *
 * @param start V, the stage before
 * @param result U, after the dispersive update
 */
public record Stage(
    double[][] start,
    double[][] lowOrder,
    double[][] highOrder,
    double[][] limited,
    double[][] result) {}

package solitonlab.model;

import solitonlab.grid.Grid;

/**
 * The solution at the end of a step.
 *
 * @param fields the values of each of the problem's fields at the grid's nodes
 */
public record Frame(double time, int steps, Grid grid, double[][] fields) {}

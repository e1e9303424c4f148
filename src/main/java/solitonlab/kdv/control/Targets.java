package solitonlab.kdv.control;

/**
 * What cells=auto and dt=auto aim for. Errors are shares of the solution's range.
 *
 * @param space the error of interpolation
 * @param time the error that the steps leave after the whole run
 * @param fewestNodes along each axis
 * @param roughNodes along each axis, for data that no mesh resolves
 * @param mostNodes in all
 */
public record Targets(double space, double time, int fewestNodes, int roughNodes, int mostNodes) {}

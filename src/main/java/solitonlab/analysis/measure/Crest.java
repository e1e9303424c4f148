package solitonlab.analysis.measure;

/**
 * A local maximum of a wave. In 1D, y is 0.
 *
 * @param centre the summit in x of the wave once it is smoothed over a cell. Unlike x it does not
 *     wobble from cell to cell, so a speed is taken from it
 */
public record Crest(double x, double y, double height, double centre) {}

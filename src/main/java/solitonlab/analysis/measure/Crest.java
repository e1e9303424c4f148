package solitonlab.analysis.measure;

/** A local maximum of a wave. In 1D, y is 0. */
public record Crest(double x, double y, double height) {}

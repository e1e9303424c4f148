package solitonlab.scenario.importing;

/** The place and the height that a row gives. */
record Sample(double x, double u, Row row) {}

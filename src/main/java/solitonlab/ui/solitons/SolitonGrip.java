package solitonlab.ui.solitons;

import solitonlab.ui.gesture.Point;

/** A soliton, by its place among the terms, and the point at which a pointer takes hold of it. */
record SolitonGrip(int index, Point point) {}

package solitonlab.model;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;

/** One unknown, u or v: where it starts and, if known, the solution to compare with. */
public record Field(Profile initial, @Nullable Profile exact) {}

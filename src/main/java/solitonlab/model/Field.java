package solitonlab.model;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;

/** One field of a problem: where it starts and, if known, the solution to compare with. */
public record Field(FieldSpec spec, Profile initial, @Nullable Profile exact) {}

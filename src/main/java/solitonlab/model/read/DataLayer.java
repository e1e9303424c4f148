package solitonlab.model.read;

import solitonlab.grid.Profile;
import solitonlab.numerics.Interval;

/**
 * One function that the key "data" holds.
 *
 * @param extent where it has numbers
 * @param overTime whether it is a measured record, which no formula of a place can call
 */
public record DataLayer(Profile profile, Interval extent, boolean overTime) {}

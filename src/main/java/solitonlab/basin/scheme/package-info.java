/**
 * The basin's scheme: a hyperbolic prediction and an implicit dispersive update, with depths in
 * cells and velocities on their faces, half a step apart in time.
 */
package solitonlab.basin.scheme;

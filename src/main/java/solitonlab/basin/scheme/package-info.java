/**
 * The basin's scheme: a hyperbolic prediction and an implicit dispersive update, with depths in
 * cells and velocities on their faces, half a step apart in time.
 *
 * <p>No loop reads more than about eight arrays. A browser starts all large arrays at the same
 * place in a page of memory, so more of them would drive each other out of the cache.
 */
package solitonlab.basin.scheme;

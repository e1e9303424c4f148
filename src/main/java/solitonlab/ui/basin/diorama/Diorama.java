package solitonlab.ui.basin.diorama;

import java.util.Map;
import solitonlab.ui.basin.picture.CellLayers;

/**
 * One moment of a basin, as the shaders take it. What has not changed since the last is the same
 * object.
 *
 * @param waves by cells, in units of {@code WaveScales.bright}: the rise, its slopes in a radian of
 *     phase, its amplitude
 * @param marks by cells: {@link CellLayers#marks}, 1 in walls, and the share of the map's top
 *     height
 * @param bed over the block: its z, and its slopes
 * @param uniforms by their names in the shaders
 */
record Diorama(
    Sheet waves,
    Sheet marks,
    Sheet bed,
    Walls walls,
    float[] props,
    Map<String, double[]> uniforms) {}

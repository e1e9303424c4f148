/** A tank drawn as water: sky, sea, sand, foam and what stands or floats in it. */
package solitonlab.ui.water;

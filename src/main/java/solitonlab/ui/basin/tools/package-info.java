/**
 * What a hand does in the basin: stones and wakes, pieces, gauges, the ruler and the protractor.
 */
package solitonlab.ui.basin.tools;

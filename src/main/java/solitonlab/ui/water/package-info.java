/**
 * What the views of real water share: its picture from the side, its marks and published figures.
 */
package solitonlab.ui.water;

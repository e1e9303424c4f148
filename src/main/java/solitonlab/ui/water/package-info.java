/**
 * What the views of real water share: its picture from the side, its marks, published figures, and
 * the rounds in which a design is scored.
 */
package solitonlab.ui.water;

/** What a mouse, a finger or the keyboard does to a plot. */
package solitonlab.ui.gesture;

/** The view of the wave tank, with its tools and controls. */
package solitonlab.ui.tank;

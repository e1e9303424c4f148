/** The page's controls and figures that only a tank has. */
package solitonlab.ui.tank;

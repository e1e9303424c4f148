/** The tank, drawn as water. */
package solitonlab.ui.tank.picture;

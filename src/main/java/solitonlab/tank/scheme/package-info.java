/** The step: a hyperbolic prediction, the dispersive update, breaking, friction and the ends. */
package solitonlab.tank.scheme;

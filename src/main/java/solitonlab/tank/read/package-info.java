/** The tank's link keys, their reading and the typeset equations. */
package solitonlab.tank.read;

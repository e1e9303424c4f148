/** The tank's link keys, and their reading. */
package solitonlab.tank.read;

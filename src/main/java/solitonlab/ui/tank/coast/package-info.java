/** A coast to defend: its defences and their prices, and the flood by which it is scored. */
package solitonlab.ui.tank.coast;

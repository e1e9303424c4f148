/** A tank as it is posed, and the scales that follow from it. */
package solitonlab.tank.setup;

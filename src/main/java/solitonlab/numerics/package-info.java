/** Transforms, quadrature, and elementary functions that are right on every target. */
package solitonlab.numerics;

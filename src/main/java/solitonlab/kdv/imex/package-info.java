/**
 * Gerberding's finite-element method: a limited hyperbolic prediction, then a dispersive update.
 */
package solitonlab.kdv.imex;

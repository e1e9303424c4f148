/** The family's fields, fluxes and coefficients. */
package solitonlab.kdv.equation;

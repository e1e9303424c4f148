/** Matrices, transforms and integrals on equal cells with joined ends. */
package solitonlab.kdv.space;

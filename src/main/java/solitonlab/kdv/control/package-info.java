/** The family's automatic choice of mesh and step. */
package solitonlab.kdv.control;

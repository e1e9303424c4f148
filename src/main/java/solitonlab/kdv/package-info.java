/** The generalized Korteweg-de Vries family as a model: its invariants, warnings and methods. */
package solitonlab.kdv;

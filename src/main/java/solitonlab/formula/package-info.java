/** A formula as a tree, with its values, derivatives and integrals. */
package solitonlab.formula;

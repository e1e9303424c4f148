/** Formulas: from text to a tree, and from the tree to values, derivatives and MathML. */
package solitonlab.formula;

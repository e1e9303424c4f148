/** Formulas as text and as MathML. */
package solitonlab.formula.print;

/** From tokens to the tree of a formula or an equation. */
package solitonlab.formula.parse;

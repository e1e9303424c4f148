/** From what was typed or pasted to tokens, and the names that a formula may use. */
package solitonlab.formula.lex;

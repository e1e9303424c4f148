/** The family's solitary waves, in closed form or by iteration. */
package solitonlab.kdv.solitary;

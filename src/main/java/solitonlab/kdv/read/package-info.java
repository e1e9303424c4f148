/** The family's link keys, their reading and the typeset equation. */
package solitonlab.kdv.read;

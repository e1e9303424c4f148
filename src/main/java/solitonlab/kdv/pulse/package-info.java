/** Follows a source that switches or peaks within a step. */
package solitonlab.kdv.pulse;

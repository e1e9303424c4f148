/** A run, with its control of step and mesh. It knows no equation. */
package solitonlab.solver;

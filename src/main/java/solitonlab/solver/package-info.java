/** The run: its steps, its timed changes and its recorded series. It knows no equation. */
package solitonlab.solver;

/** Convergence studies, compared runs, and the remedies of the badge. */
package solitonlab.scenario.study;

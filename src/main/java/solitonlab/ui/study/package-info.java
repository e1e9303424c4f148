/** Convergence studies. */
package solitonlab.ui.study;

/** The page's side of the workers, and solitonLab.solve. */
package solitonlab.ui.job;

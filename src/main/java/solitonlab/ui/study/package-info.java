/** The badge, the studies, Compare and the prediction. */
package solitonlab.ui.study;

/** Other runs beside the one on screen. */
package solitonlab.ui.compare;

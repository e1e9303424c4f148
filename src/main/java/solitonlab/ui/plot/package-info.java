/** Axes, colours and painters, which know nothing of waves. */
package solitonlab.ui.plot;

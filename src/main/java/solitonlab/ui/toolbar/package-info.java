/** The choice of a tool, and its wiring to the plots. */
package solitonlab.ui.toolbar;

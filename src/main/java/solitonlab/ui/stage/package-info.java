/** The panes and tabs in which plots are shown. */
package solitonlab.ui.stage;

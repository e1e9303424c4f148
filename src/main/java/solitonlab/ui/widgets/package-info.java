/** Bits of page that several panels need. */
package solitonlab.ui.widgets;

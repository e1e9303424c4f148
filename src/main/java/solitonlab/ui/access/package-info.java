/** The spoken summary and the switch of language. */
package solitonlab.ui.access;

/** The tool that adds and moves solitary waves, for any model that has them. */
package solitonlab.ui.solitons;

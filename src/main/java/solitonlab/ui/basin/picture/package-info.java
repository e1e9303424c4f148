/** The basin, drawn as water from above, and its cross-section. */
package solitonlab.ui.basin.picture;

/** The gallery of experiments. */
package solitonlab.ui.gallery;

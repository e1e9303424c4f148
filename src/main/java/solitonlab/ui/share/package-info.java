/** Links, embedding, export and import. */
package solitonlab.ui.share;

/** Short ways to work with the document. */
package solitonlab.ui.dom;

/** The entries of the page's two scripts. */
package solitonlab.ui;

/** The list of the models' views. */
package solitonlab.ui.catalog;

/** The experiments of the gallery and the equations of the picker. */
package solitonlab.scenario.catalog;

/** What a model's view supplies to the page. */
package solitonlab.ui.model;

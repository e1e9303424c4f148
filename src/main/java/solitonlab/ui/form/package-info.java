/** The side panel's fields, made from the model's settings. */
package solitonlab.ui.form;

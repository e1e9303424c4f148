/** The card and the list of the lessons. */
package solitonlab.ui.lesson;

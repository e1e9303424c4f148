/** The student's instruments: a ruler, a stopwatch, and a table with its chart. */
package solitonlab.ui.measure;

/** A run's estimate of its own error, and the log of its warnings. */
package solitonlab.analysis.accuracy;

/**
 * What can be measured on frames and gauge records: crests, wave heights and lengths, spectra,
 * overtopping and errors.
 */
package solitonlab.analysis.measure;

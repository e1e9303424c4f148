/** What can be read off a frame: crests, spectra and errors. */
package solitonlab.analysis.measure;

/** The solitons that inverse scattering promises. */
package solitonlab.kdv.scattering;

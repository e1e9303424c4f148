/** The pseudo-spectral method with exponential time differencing. */
package solitonlab.kdv.fourier;

/** The domain and its ends, and the axes of elements or Fourier points on it. */
package solitonlab.grid;

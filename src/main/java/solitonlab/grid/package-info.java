/** The domain and its ends, the axes of elements or Fourier points on it, and their matrices. */
package solitonlab.grid;

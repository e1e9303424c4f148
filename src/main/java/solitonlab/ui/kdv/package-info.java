/** The views of the KdV family, on a line and on a plane. */
package solitonlab.ui.kdv;

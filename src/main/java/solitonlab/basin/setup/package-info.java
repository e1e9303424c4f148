/** A basin as it is posed, its pieces, and the scales that follow from it. */
package solitonlab.basin.setup;

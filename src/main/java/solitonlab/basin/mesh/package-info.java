/** The cells of a basin: how many there are, how they are stored, and what lies under them. */
package solitonlab.basin.mesh;

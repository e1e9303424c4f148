/** The mesh that follows the bed, and the choice of its cells. */
package solitonlab.tank.mesh;

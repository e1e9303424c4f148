/** A model: real water on a plane, with walls, shores, a paddle and pressure on the surface. */
package solitonlab.basin;

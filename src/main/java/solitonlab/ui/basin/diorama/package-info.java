/** The basin in three dimensions: a block of lit water, drawn with WebGL2. */
package solitonlab.ui.basin.diorama;

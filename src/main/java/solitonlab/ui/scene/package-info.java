/** All that a plot needs to draw one moment of a run, with the measurements that plots share. */
package solitonlab.ui.scene;

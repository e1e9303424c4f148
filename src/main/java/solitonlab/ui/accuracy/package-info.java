/** The badge: how far the run on screen can be trusted. */
package solitonlab.ui.accuracy;

/** The controls of playback. */
package solitonlab.ui.timeline;

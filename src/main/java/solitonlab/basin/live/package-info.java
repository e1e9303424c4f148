/** Makes a basin's states: at the start, and after a change to a run that is under way. */
package solitonlab.basin.live;

/** The page's state, in plain Java: the scenario, the run, the history and the playhead. */
package solitonlab.ui.state;

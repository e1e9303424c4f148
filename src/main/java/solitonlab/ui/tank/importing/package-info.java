/** What a table can be in a tank: its bed, a gauge's record, or the paddle's wave. */
package solitonlab.ui.tank.importing;

/** Tables as people save and paste them. */
package solitonlab.scenario.importing;

/** From a scenario to a setup, its parameters and its typeset formulas. */
package solitonlab.scenario.read;

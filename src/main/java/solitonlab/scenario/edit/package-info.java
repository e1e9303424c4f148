/** Changes to a scenario that keep its keys in step with each other. */
package solitonlab.scenario.edit;

/** A simulation as the text of its link keys, and the list of models that give them meaning. */
package solitonlab.scenario;

/** A class's hand-ins as a table: who is counted, under which question, and with what mark. */
package solitonlab.scenario.results;

/** Activities, what students hand in, and the text that both are stored in. */
package solitonlab.scenario.activity;

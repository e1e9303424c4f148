/** The guided lessons. */
package solitonlab.scenario.lesson;

/** The questions that only the KdV family answers: the inside of a step, and the forecast. */
package solitonlab.worker.kdv;

/** The messages between the page and a worker, as records and as arrays of doubles. */
package solitonlab.worker.protocol;

/** The work behind each request, in pieces that can be paused. */
package solitonlab.worker.jobs;

/** What runs the jobs in a worker, as WebAssembly or JavaScript. */
package solitonlab.worker.runtime;

/** The service worker, which keeps a hosted page for when there is no network. */
package solitonlab.worker.offline;

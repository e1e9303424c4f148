/** Tables, stamps, addresses and QR codes on their way out of the page. */
package solitonlab.scenario.exporting;

/** What every model offers, and all that the rest of the program knows of one. */
package solitonlab.model;

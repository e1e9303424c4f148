/** Links, read as forgivingly as they are copied. */
package solitonlab.scenario.link;

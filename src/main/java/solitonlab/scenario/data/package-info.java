/** Profiles that a link carries as numbers. */
package solitonlab.scenario.data;

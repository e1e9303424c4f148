/** Real water as a model: the Serre-Green-Naghdi and the shallow-water equations over any bed. */
package solitonlab.tank;

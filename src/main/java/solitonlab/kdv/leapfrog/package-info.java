/** Zabusky and Kruskal's finite differences. */
package solitonlab.kdv.leapfrog;

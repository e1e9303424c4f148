/** Reads a whole equation, as a textbook has it, as a member of the family. */
package solitonlab.kdv.pde;

/** The basin's link keys, and their reading. */
package solitonlab.basin.read;

/** Tools that any view may offer, and those that every plot has. */
package solitonlab.ui.tools;

/** The interface's texts, messages for the user, and numbers as text. */
package solitonlab.text;

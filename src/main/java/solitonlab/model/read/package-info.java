/** What a model needs to declare its link keys and to read them. */
package solitonlab.model.read;

/** From a mouse, a finger or the keyboard to the taps and drags that a tool is given. */
package solitonlab.ui.gesture;

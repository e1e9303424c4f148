/** What the models of real water share: physics, keys and equations, and the paddle's wave. */
package solitonlab.water;

/**
 * What a hand does to a tank: the finger, the paddle that it holds, and the paddle that it retunes.
 */
package solitonlab.tank.hand;

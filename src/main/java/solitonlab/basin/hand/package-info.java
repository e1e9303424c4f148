/** What a hand does to a basin's water: a stone, and a finger that draws a wake. */
package solitonlab.basin.hand;

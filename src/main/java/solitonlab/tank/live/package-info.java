/** How a running tank goes on under a new set-up, or after a touch. */
package solitonlab.tank.live;

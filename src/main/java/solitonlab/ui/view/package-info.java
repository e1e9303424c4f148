/** The plots of a scene. */
package solitonlab.ui.view;

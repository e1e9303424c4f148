/** The wave basin's view: water in two dimensions, from above. */
package solitonlab.ui.basin;

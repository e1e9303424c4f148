/** A harbour to design: its moored boats, the rules for its breakwaters, and its score. */
package solitonlab.ui.basin.harbour;

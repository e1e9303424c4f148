/** The frame of the page: address bar, notices, title and equation. */
package solitonlab.ui.page;

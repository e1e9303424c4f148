/**
 * What people make and the browser keeps: answers, drafts and hand-ins. It is plain Java. Each
 * thing has a key of its own, so that tabs do not write over each other.
 */
package solitonlab.ui.store;

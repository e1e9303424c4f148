/** What a student sees of a lesson or an activity: its card, and the summary that she hands in. */
package solitonlab.ui.lesson;

/** What a teacher does with a course: write it, hand it out, print it, and collect the hand-ins. */
package solitonlab.ui.teacher;

package solitonlab.ui.solitons;

import java.util.function.BiFunction;
import solitonlab.scenario.edit.SolitonTerms.Term;

/**
 * How one view's solitary waves behave under the hand.
 *
 * @param bothWays whether they can be turned round
 * @param mayLack whether an equation of the model may have none at all
 * @param onMap whether they have a place along y
 * @param nearest the possible wave nearest to the one that a tap asks for; the latter if there is
 *     none
 */
public record SolitonStyle(
    boolean bothWays,
    boolean mayLack,
    boolean onMap,
    BiFunction<SolitonPlacement, Term, Term> nearest) {}

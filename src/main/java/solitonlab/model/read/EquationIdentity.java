package solitonlab.model.read;

/**
 * What tells one equation from another, however each is written.
 *
 * @param terms equal for the same equation
 * @param family the name of the picker's entry that it is but for its coefficients, or empty
 * @param keepsSolitons whether soliton(…) is an exact solution of it
 */
public record EquationIdentity(Object terms, String family, boolean keepsSolitons) {}

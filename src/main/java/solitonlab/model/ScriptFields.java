package solitonlab.model;

import java.util.Map;

/**
 * An optional part of a {@link Discretization}: fields that a script is told, but that frames go
 * without to stay small. Extremes among them heed {@link Touch#FORGET_EXTREMES}.
 */
public interface ScriptFields {
  /** By their permanent names, at the nodes of the state's frame. */
  Map<String, double[]> scriptFields(State state);
}

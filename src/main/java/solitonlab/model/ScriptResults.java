package solitonlab.model;

import java.util.Map;

/** An optional part of a {@link Model}: further numbers that a script is told. */
public interface ScriptResults {
  /** By their permanent names. */
  Map<String, Double> results(Frame last);
}

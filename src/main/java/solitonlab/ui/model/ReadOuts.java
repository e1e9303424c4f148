package solitonlab.ui.model;

import java.util.List;
import java.util.function.Function;
import solitonlab.analysis.measure.Crest;
import solitonlab.scenario.activity.Observation;
import solitonlab.ui.scene.Scene;

/** An optional part of a {@link ModelView}: what it adds to the student's table. */
public interface ReadOuts {
  /** A reading of its own. It has the button measure-NAME, and the text measure.none.NAME. */
  record Instrument(String name, Function<Scene, List<Observation>> reader) {}

  List<Instrument> instruments();

  /** A crest's row, with what else is known there. */
  Observation atCrest(Scene scene, Crest crest, Observation row);
}

package solitonlab.ui.model;

import java.util.List;
import java.util.function.BiFunction;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;

/** An optional part of a {@link ModelView}: what a table can be, besides the starting wave. */
public interface ImportUses {
  /** A changed scenario, and the id of the text that reports the change. */
  record Applied(Scenario scenario, String doneId) {}

  /** It has the button import-NAME. */
  record Use(String name, BiFunction<Scenario, PointLayout, Applied> action) {}

  List<Use> uses();

  /** The table in the model's units. */
  ImportedProfile converted(ImportedProfile profile);
}

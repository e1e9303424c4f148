package solitonlab.ui.model;

import java.util.List;
import solitonlab.ui.state.Lab;

/**
 * An optional part of a {@link ModelView} of real water: what a table can be, besides the starting
 * wave. Its tables are read in metres and seconds.
 */
public interface ImportUses {
  /** Asked for once. A meaning calls back when the user changes one of its controls. */
  List<TableMeaning> meanings(Lab lab, Runnable changed);
}

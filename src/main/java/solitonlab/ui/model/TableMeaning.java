package solitonlab.ui.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.text.Message;
import solitonlab.ui.plot.Picture;

/** One thing that an imported table can be, with its preview and its buttons. */
public interface TableMeaning {
  /** A changed scenario, and the text that reports the change. */
  record Applied(Scenario scenario, Message report) {}

  /** It has the button import-NAME. Its action may throw the reason why it cannot be done. */
  record Use(String name, Supplier<Applied> action) {}

  /**
   * @param points those that the summary counts and measures
   * @param uses the likeliest first
   * @param question what the user must settle before any use, if anything
   */
  record Sketch(
      String summaryId,
      Points points,
      List<Message> notes,
      Picture picture,
      List<Use> uses,
      @Nullable Message question) {}

  /** It has the text import.meaning.NAME. Its own controls have the attribute data-meaning=NAME. */
  String name();

  boolean isPossible(ImportedProfile table);

  boolean isLikely(ImportedProfile table);

  /** Sets its controls for a new table. */
  void begin(ImportedProfile table);

  /** Those of the layouts that it offers, the likeliest first. There is at least one. */
  List<PointLayout> layouts(List<PointLayout> choices);

  Sketch sketch(ImportedProfile table, PointLayout layout);
}

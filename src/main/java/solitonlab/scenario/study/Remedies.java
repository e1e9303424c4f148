package solitonlab.scenario.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.model.Warning;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Message;
import solitonlab.text.Texts;

/** The edits behind the accuracy badge's buttons. */
public final class Remedies {
  private static final List<String> SCHEME_KEYS =
      List.of("method", "scheme", "degree", "cells", "dt", "cfl", "bounds");

  private Remedies() {}

  public static Scenario apply(Scenario scenario, Map<String, String> remedy) {
    Scenario result = scenario;
    for (Map.Entry<String, String> change : remedy.entrySet()) {
      String key = change.getKey();
      String text = change.getValue().replace(Warning.CURRENT, scenario.get(key));
      result = key.equals("cells") ? withCells(result, text) : Edits.set(result, key, text);
    }
    return result;
  }

  /** What the button for a warning's remedy says: the text with its id and ".remedy", if any. */
  public static Message label(Warning warning, Texts texts) {
    String own = warning.message().id() + ".remedy";
    if (texts.has(own)) {
      return Message.of(own);
    }
    Map<String, String> remedy = warning.remedy();
    if (remedy.containsKey("method")) {
      return Message.of("remedy.fourier");
    }

    String cells = remedy.get("cells");
    if (cells != null) {
      return cells.equals("auto")
          ? Message.of("remedy.autoCells")
          : Message.of("remedy.cells", cells.replace("x", " × "));
    }
    return Message.of(
        remedy.containsKey("x") || remedy.containsKey("y") ? "remedy.widen" : "remedy.taper");
  }

  /**
   * The remedy of a warning about the mesh or the step, if there is one; otherwise {@link
   * #moreAccurate(Scenario, Grid)}.
   */
  public static @Nullable Scenario moreAccurate(
      Scenario scenario, Grid grid, List<Warning> warnings) {
    if (Warning.anyOf(Warning.Kind.UNAFFORDABLE, warnings)) {
      return null;
    }
    for (Warning warning : warnings) {
      if (warning.kind() == Warning.Kind.COARSE && !warning.remedy().isEmpty()) {
        return apply(scenario, warning.remedy());
      }
    }
    return moreAccurate(scenario, grid);
  }

  /** The default method if another is set; otherwise twice the cells. Null if there is no room. */
  public static @Nullable Scenario moreAccurate(Scenario scenario, Grid grid) {
    Scenario standard = scenario;
    boolean onlyCells = true;
    for (String key : SCHEME_KEYS) {
      onlyCells &= key.equals("cells") || scenario.get(key).equals(scenario.without(key).get(key));
      standard = standard.without(key);
    }
    if (!onlyCells) {
      return standard;
    }
    Scenario finer = scenario.with("cells", Warning.doubledCells(grid));
    return Setup.mistakes(finer).isEmpty() ? finer : null;
  }

  /** A fixed step that suited the old mesh could blow up on the new one. */
  private static Scenario withCells(Scenario scenario, String cells) {
    Scenario finer = scenario.with("cells", cells);
    return scenario.get("dt").equals("cfl") ? finer : finer.without("dt");
  }
}

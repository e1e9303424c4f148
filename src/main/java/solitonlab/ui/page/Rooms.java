package solitonlab.ui.page;

import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Store;

/**
 * The switch between the equations and the tank. Each room keeps what was last in it, in this tab.
 */
public final class Rooms {
  private static final String KEY = "room.";

  private final Lab lab;
  private final Store tab;
  private @Nullable Scenario last;
  private boolean switching;

  private Rooms(Lab lab, Store tab) {
    this.lab = lab;
    this.tab = tab;
  }

  public static void install(Lab lab, Store tab) {
    Rooms rooms = new Rooms(lab, tab);
    lab.onScenario(rooms::follow);
    Dom.onClick("switch-model", rooms::switchRoom);
  }

  private void switchRoom() {
    Scenario stock = Presets.openingTank().scenario();
    stock = stock.model().equals(lab.scenario().model()) ? Presets.opening().scenario() : stock;
    String kept = tab.get(keyOf(stock));
    switching = true;
    lab.open(kept.isEmpty() ? stock : Link.read(kept).scenario());
    switching = false;
  }

  /** A lesson is taken up again only if it was left by the switch. Otherwise its wave is enough. */
  private void follow() {
    if (last != null && !last.model().equals(lab.scenario().model())) {
      tab.set(keyOf(last), Link.write(switching ? last : ActivityStep.captured(last)));
    }
    last = lab.scenario();
  }

  private static String keyOf(Scenario scenario) {
    return KEY + scenario.model().names().get(0);
  }
}

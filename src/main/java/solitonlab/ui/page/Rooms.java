package solitonlab.ui.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.link.Link;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Store;

/** The switch between the models. Each room keeps what was last in it, in this tab. */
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
    Scenario stock = nextRoom();
    String kept = tab.get(keyOf(stock));
    switching = true;
    lab.open(kept.isEmpty() ? stock : Link.read(kept).scenario());
    switching = false;
  }

  /** The opening of the next view on the list that is of another model. */
  private Scenario nextRoom() {
    List<ModelView> views = ModelViews.all();
    int index = views.indexOf(ModelViews.of(lab.scenario()));
    Scenario opening;
    do {
      index = (index + 1) % views.size();
      opening = views.get(index).opening();
    } while (opening.model().equals(lab.scenario().model()));
    return opening;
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

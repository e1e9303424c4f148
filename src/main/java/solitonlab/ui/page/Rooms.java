package solitonlab.ui.page;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.link.Link;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Store;

/** The rooms in the header. Each keeps what was last in it, in this tab. */
public final class Rooms {
  private static final String KEY = "room.";
  private static final String BUTTON = "room-";

  private final Lab lab;
  private final Store tab;
  private final Map<String, String> keys = new HashMap<>();
  private @Nullable Scenario last;
  private boolean switching;

  private Rooms(Lab lab, Store tab) {
    this.lab = lab;
    this.tab = tab;
  }

  public static void install(Lab lab, Store tab) {
    Rooms rooms = new Rooms(lab, tab);
    lab.onScenario(rooms::follow);
    ModelViews.all().forEach(rooms::add);
  }

  /** A room is stored under its model's name or, if an earlier room has that, under its own. */
  private void add(ModelView view) {
    if (!keys.containsKey(view.room())) {
      String key = KEY + view.opening().model().names().get(0);
      keys.put(view.room(), keys.containsValue(key) ? KEY + view.room() : key);
      Dom.onClick(BUTTON + view.room(), () -> enter(view));
    }
  }

  private void enter(ModelView view) {
    if (!view.room().equals(roomOf(lab.scenario()))) {
      String kept = tab.get(keyOf(view.opening()));
      switching = true;
      lab.open(kept.isEmpty() ? view.opening() : Link.read(kept).scenario());
      switching = false;
    }
  }

  /**
   * Stores the scenario of a room that was just left. A lesson is stored with it only if it was
   * left by a room's button.
   */
  private void follow() {
    String room = roomOf(lab.scenario());
    if (last != null && !roomOf(last).equals(room)) {
      tab.set(keyOf(last), Link.write(switching ? last : ActivityStep.captured(last)));
    }
    last = lab.scenario();
    for (HTMLElement button : Dom.all(Dom.byId("rooms"), "button")) {
      Dom.setState(button, "aria-current", button.getId().equals(BUTTON + room));
    }
  }

  private String keyOf(Scenario scenario) {
    return Objects.requireNonNull(keys.get(roomOf(scenario)));
  }

  private static String roomOf(Scenario scenario) {
    return ModelViews.of(scenario).room();
  }
}

package solitonlab.ui.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Problem;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;

/** The row of tabs, and the panel that it controls. The link key "view" says which is open. */
final class TabBar {
  private static final String NONE = "none";

  private final Lab lab;
  private final HTMLElement list = Dom.byId("plot-tabs");
  private final HTMLElement body = Dom.byId("tab-body");
  private final List<Tab> shared = new ArrayList<>();
  private final Map<String, HTMLElement> buttons = new LinkedHashMap<>();

  /** Those of the view on screen, then the shared ones. */
  private List<Tab> tabs = List.of();

  private List<Tab> own = List.of();
  private List<Tab> offered = List.of();
  private List<String> first = List.of();
  private @Nullable Tab open;

  /** The folded tab that was open last. It stays in the row, as the way back to it. */
  private @Nullable Tab kept;

  private String lastName = "";
  private boolean stale = true;
  private boolean showsAll;
  private boolean justChosen;

  TabBar(Lab lab) {
    this.lab = lab;
    Dom.on(list, "keydown", event -> move((KeyboardEvent) event));
    Dom.onClick("second-hide", () -> choose(open == null ? lastName : NONE));
    lab.wording().onChange(() -> stale = true);
    Dom.onClick(
        "more-tabs",
        () -> {
          showsAll = !showsAll;
          stale = true;
          lab.redraw();
        });
  }

  /** Adds a tab that is on offer beside any view's own. */
  void add(Tab tab) {
    shared.add(tab);
    introduce(tab);
  }

  /** Makes a tab's name known. Tabs of one name share a button. */
  void introduce(Tab tab) {
    if (buttons.containsKey(tab.name())) {
      return;
    }
    HTMLElement button = Dom.append(list, "button", "tab", "");
    buttons.put(tab.name(), button);
    button.setAttribute("id", "tab-" + tab.name());
    button.setAttribute("type", "button");
    button.setAttribute("role", "tab");
    button.setAttribute("aria-controls", "tab-body");
    Dom.onClick(button, () -> choose(tab.name()));
    HTMLElement panel = tab.element();
    if (panel != null) {
      Dom.byId("tab-panels").appendChild(panel);
    }
  }

  void offerFirst(List<String> names) {
    if (!names.equals(first)) {
      first = names;
      showsAll = false;
      stale = true;
    }
  }

  @Nullable Tab open() {
    return open;
  }

  /** Whether a link may ask for this name. */
  boolean knows(String name) {
    return name.isEmpty() || name.equals(NONE) || buttons.containsKey(name);
  }

  /** Opens the named tab, or the first on offer if that one is not. */
  void update(List<Tab> ofView, Problem problem, String name) {
    if (!ofView.equals(own) || tabs.size() != own.size() + shared.size()) {
      own = ofView;
      kept = null;
      tabs = new ArrayList<>(own);
      tabs.addAll(shared);
      for (HTMLElement button : buttons.values()) {
        Dom.show(button, false);
        button.setAttribute("aria-selected", "false");
      }
      tabs.forEach(tab -> list.appendChild(button(tab)));
      stale = true;
    }
    List<Tab> available = new ArrayList<>();
    Tab wanted = null;
    for (Tab tab : tabs) {
      if (tab.offered().test(problem)) {
        available.add(tab);
        wanted = wanted == null || tab.name().equals(name) ? tab : wanted;
      }
    }
    wanted = name.equals(NONE) ? null : wanted;
    if (!showsAll) {
      kept = wanted != null && isBehindMore(wanted) ? wanted : kept;
      available.removeIf(tab -> isBehindMore(tab) && !tab.equals(kept));
    }
    if (stale || !available.equals(offered) || !Objects.equals(wanted, open)) {
      stale = false;
      offered = available;
      open = wanted;
      render();
    }
    justChosen = false;
  }

  private boolean isBehindMore(Tab tab) {
    return first.isEmpty() ? tab.isBehindMore() : !first.contains(tab.name());
  }

  private void render() {
    Tab focusable = open == null ? offered.get(0) : open;
    for (Tab tab : tabs) {
      HTMLElement button = button(tab);
      Dom.setText(button, lab.wording().text(tab.titleId()));
      Dom.show(button, offered.contains(tab));
      Dom.setState(button, "aria-selected", tab.equals(open));
      button.setAttribute("tabindex", tab.equals(focusable) ? "0" : "-1");
      HTMLElement panel = tab.element();
      if (panel != null) {
        Dom.show(panel, tab.equals(open));
      }
    }
    Dom.show(body, open != null);
    Dom.setState(Dom.byId("more-tabs"), "aria-expanded", showsAll);
    Dom.show(Dom.byId("second-large"), open != null);
    Dom.setState(Dom.byId("second-hide"), "aria-expanded", open != null);
    if (open != null) {
      lastName = open.name();
      body.setAttribute("aria-labelledby", "tab-" + lastName);
      Dom.show(Dom.byId("second-plot"), open.element() == null);
      Dom.show(Dom.byId("tab-panels"), open.element() != null);
      HTMLElement button = button(open);
      list.setScrollLeft(
          button.getOffsetLeft() + (button.getOffsetWidth() - list.getClientWidth()) / 2);
      // On a phone, sliders may have pushed the tab off the screen. Of a long panel, the top will
      // do.
      if (justChosen) {
        HTMLElement panel = open.element();
        Dom.scrollIntoView(panel == null ? body : Dom.find(panel, "*"));
      }
    }
  }

  private void move(KeyboardEvent event) {
    int count = offered.size();
    int place = Math.max(0, offered.indexOf(open));
    int target =
        switch (event.getKey()) {
          case "ArrowLeft" -> place + count - 1;
          case "ArrowRight" -> place + 1;
          case "Home" -> 0;
          case "End" -> count - 1;
          default -> -1;
        };
    if (target >= 0 && count > 0) {
      event.preventDefault();
      event.stopPropagation();
      Tab tab = offered.get(target % count);
      button(tab).focus();
      choose(tab.name());
    }
  }

  private void choose(String name) {
    justChosen = !name.equals(lab.view(ViewKey.TAB.key()));
    lab.setView(ViewKey.TAB.key(), name);
  }

  private static HTMLElement button(Tab tab) {
    return Dom.byId("tab-" + tab.name());
  }
}

package solitonlab.ui.basin.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.basin.setup.PieceKind;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** The basin's hand, and the palette from which it adds pieces and gauges. */
public final class BasinTools {
  private @Nullable BasinHand hand;

  /** Whether the keyboard's handle is to have the focus, once it is drawn on a new thing. */
  private boolean handsOver;

  public List<WaveTool> of(Workbench bench) {
    hand = new BasinHand(bench);
    return List.of(hand);
  }

  public void install(Lab lab, PlotArea plots) {
    HTMLElement holder = Dom.byId("add-holder");
    Dom.byId("plot-tools").insertBefore(holder, Dom.byId("plot-hint"));
    Dom.onClick("add-piece", () -> setOpen(!isOpen()));
    for (PieceKind kind : PieceKind.values()) {
      Dom.onClick("add-" + kind.word(), () -> add(kind));
    }
    Dom.onClick("add-gauge", () -> add(null));
    Dom.on(
        holder,
        "keydown",
        event -> {
          if (isOpen() && ((KeyboardEvent) event).getKey().equals("Escape")) {
            event.stopPropagation();
            close();
          }
        });
    for (String type : List.of("pointerdown", "focusin")) {
      Dom.on(Dom.root(), type, event -> setOpen(isOpen() && Dom.isIn(event, "#add-holder")));
    }
    lab.onLeap(leap -> setOpen(false));
    lab.onFrame(
        () -> {
          if (hand != null && lab.frame() != null) {
            hand.selection().freeProbe();
          }
        });
    plots.wavePane().decorate(showing -> handOver());
  }

  private void add(@Nullable PieceKind kind) {
    close();
    if (hand != null) {
      hand.selection().add(kind);
      handsOver = hand.selection().picked() != null;
    }
  }

  /** Adds a wall of this length, and picks it. */
  public void addWall(double length) {
    if (hand != null) {
      hand.selection().addWall(length);
      handsOver = hand.selection().picked() != null;
    }
  }

  private void handOver() {
    if (handsOver) {
      handsOver = false;
      Dom.all(Dom.byId("handles"), ".handle:not([hidden])").forEach(HTMLElement::focus);
    }
  }

  private static void close() {
    setOpen(false);
    Dom.byId("add-piece").focus();
  }

  private static boolean isOpen() {
    return "true".equals(Dom.byId("add-piece").getAttribute("aria-expanded"));
  }

  private static void setOpen(boolean open) {
    Dom.show(Dom.byId("add-menu"), open);
    Dom.setState(Dom.byId("add-piece"), "aria-expanded", open);
  }
}

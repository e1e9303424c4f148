package solitonlab.ui.page;

import solitonlab.model.Frame;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The frame that has been drawn: its time as an attribute, and its run's size in words. */
public final class FrameStatus {
  private FrameStatus() {}

  public static void show(Lab lab) {
    Frame frame = lab.frame();
    Dom.byId("clock")
        .setAttribute("data-time", frame == null ? "none" : Numbers.shortest(frame.time()));
    String facts = "";
    if (frame != null) {
      Frame last = lab.history().last();
      facts =
          lab.wording()
              .text(
                  "run.facts",
                  String.valueOf(last.grid().size()),
                  String.valueOf(last.steps()),
                  Numbers.significant(last.time(), 4));
    }
    Dom.setText(Dom.byId("run-facts"), facts);
  }
}

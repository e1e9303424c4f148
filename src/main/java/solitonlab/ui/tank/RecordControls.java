package solitonlab.ui.tank;

import java.util.Map;
import org.teavm.jso.dom.html.HTMLDocument;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;

/** Chooses the gauge that a measured record belongs to, and moves the record in time and height. */
public final class RecordControls {
  private static final Map<ViewKey, String> INPUTS =
      Map.of(
          ViewKey.RECORD_GAUGE,
          "record-gauge",
          ViewKey.SHIFT,
          "record-shift",
          ViewKey.LIFT,
          "record-lift");

  private RecordControls() {}

  public static void install(Lab lab) {
    INPUTS.forEach(
        (key, id) ->
            Dom.on(
                Dom.input(id), "input", event -> lab.setView(key.key(), Dom.input(id).getValue())));
    Dom.onClick(
        "remove-record",
        () -> {
          Dom.byId("open-import").focus();
          lab.edit(GaugeRecord.removedFrom(lab.scenario()));
        });
    lab.onScenario(() -> show(lab));
  }

  private static void show(Lab lab) {
    ViewSettings view = new ViewSettings(lab.scenario());
    Dom.show(Dom.byId("record"), !view.text(ViewKey.RECORD).isEmpty());
    Dom.input("record-gauge").setAttribute("max", "" + Math.max(1, view.gauges().size()));
    INPUTS.forEach(
        (key, id) -> {
          if (HTMLDocument.current().getActiveElement() != Dom.input(id)) {
            Dom.input(id).setValue(view.text(key));
          }
        });
  }
}

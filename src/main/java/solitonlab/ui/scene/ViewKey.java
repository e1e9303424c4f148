package solitonlab.ui.scene;

/** The link keys that say how a simulation is shown. */
public enum ViewKey {
  TAB("view"),
  SIZE("view.size"),
  FORMULAS("view.formulas"),
  X("view.x"),
  Y("view.y"),
  ROOM("view.room"),
  SPEED("view.speed"),
  MESH("view.mesh"),
  CRESTS("view.crests"),
  WIDTHS("view.widths"),
  SPECKS("view.specks"),
  START("view.start"),
  ENVELOPE("view.envelope"),
  THEORY("view.theory"),
  MAP("view.map"),
  RULER("view.ruler"),
  PROTRACTOR("view.protractor"),
  CHART("view.chart"),
  LEGEND("view.legend"),
  CONTOURS("view.contours"),
  FIELD("view.field"),
  TILTED("view.3d"),
  TURN("view.turn"),
  TILT("view.tilt"),
  PROBE("view.probe"),
  GAUGES("view.gauges"),
  HOUSES("view.houses"),
  BEHIND("view.behind"),
  ROUND("view.round"),
  GROUND("view.ground"),
  BOATS("view.boats"),
  LENGTH("view.length"),
  ENTRANCE("view.entrance"),
  CALM("view.calm"),
  RECORD("view.record"),
  RECORD_GAUGE("view.gauge"),
  SHIFT("view.shift"),
  LIFT("view.lift"),
  SECTION("view.section"),
  NORMAL("view.normal");

  private final String key;

  ViewKey(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}

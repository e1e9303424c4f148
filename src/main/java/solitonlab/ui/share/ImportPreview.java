package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import solitonlab.model.FieldSpec;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.Columns;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.importing.Smoothing;
import solitonlab.scenario.link.Link;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.ImportUses;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Shows what was read, as the wave that it would make or as a gauge's record, and applies it. */
final class ImportPreview {
  private static final int CURVE_PLACES = 600;
  private static final int MOST_DOTS = 120;

  private final Lab lab;
  private final PlotArea plots;
  private final HTMLElement root = Dom.byId("import-preview");
  private final HTMLSelectElement fit = Dom.select("import-fit");
  private final HTMLInputElement overTime = Dom.input("import-over-time");
  private final PlotCanvas chart = new PlotCanvas(Dom.byId("import-plot"));
  private final List<HTMLElement> ownUses = new ArrayList<>();
  private List<PointLayout> layouts = List.of();
  private @Nullable ImportedProfile reading;
  private @Nullable Picture picture;

  /** Whether the user, and not the header, has said that this table is a record or is none. */
  private boolean useChosen;

  ImportPreview(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
    Dom.on(fit, "change", event -> describe());
    Dom.on(
        overTime,
        "change",
        event -> {
          useChosen = true;
          describe();
        });
    chart.onResize(this::paint);
    Dom.onClick("import-wave", () -> apply(wave(), "import.done.wave"));
    Dom.onClick(
        "import-points", () -> apply(chosen().asOverlay(lab.scenario()), "import.done.points"));
    Dom.onClick(
        "import-record",
        () -> apply(GaugeRecord.laidOver(lab.scenario(), record()), "import.done.record"));
    for (ModelView view : ModelViews.all()) {
      if (view instanceof ImportUses own) {
        own.uses().forEach(this::offer);
      }
    }
  }

  private void offer(ImportUses.Use use) {
    ownUses.add(Dom.byId("import-" + use.name()));
    Dom.onClick(
        "import-" + use.name(),
        () -> {
          ImportUses.Applied applied = use.action().apply(lab.scenario(), chosen());
          apply(applied.scenario(), applied.doneId());
        });
  }

  void show(ImportedProfile profile, List<PointLayout> choices) {
    reading = profile;
    layouts = choices;
    Dom.clear(fit);
    for (PointLayout choice : choices) {
      String id =
          switch (choice.fit()) {
            case KEEP -> "import.fit.keep";
            case MOVE_DOMAIN -> "import.fit.move";
            case STRETCH -> "import.fit.stretch";
          };
      Dom.append(
          fit,
          "option",
          "",
          lab.wording().text(id, brief(choice.domain().from()), brief(choice.domain().to())));
    }
    Dom.show(Dom.byId("import-swap"), profile.x() != null);
    Dom.show(
        Dom.byId("import-smooth-field"),
        profile.u().length >= Smoothing.FEWEST_POINTS || Dom.input("import-smooth").isChecked());
    Dom.show(Dom.byId("import-over-time-field"), couldBeRecord());
    if (!useChosen) {
      overTime.setChecked(profile.labels().isOverTime());
    }
    Dom.show(root, true);
    describe();
  }

  void forgetUse() {
    useChosen = false;
  }

  void hide() {
    reading = null;
    Dom.show(root, false);
    Dom.show(Dom.byId("import-swap"), false);
  }

  /** Whether there was a preview to take the focus. */
  boolean focus() {
    if (reading != null) {
      Dom.byId(isRecord() ? "import-record" : "import-wave").focus();
    }
    return reading != null;
  }

  Columns columns() {
    return Objects.requireNonNull(reading).columns();
  }

  private PointLayout chosen() {
    return layouts.get(Math.max(0, fit.getSelectedIndex()));
  }

  private Scenario wave() {
    double[] second =
        lab.scenario().fields().size() > 1 ? Objects.requireNonNull(reading).v() : null;
    return chosen().asWave(lab.scenario(), second);
  }

  private boolean couldBeRecord() {
    return depiction().has(Depiction.Trait.GAUGES) && Objects.requireNonNull(reading).x() != null;
  }

  private boolean isRecord() {
    return couldBeRecord() && overTime.isChecked();
  }

  private Points record() {
    ImportedProfile profile = Objects.requireNonNull(reading);
    return new Points(Objects.requireNonNull(profile.x()), profile.u());
  }

  private void describe() {
    boolean record = isRecord();
    Dom.show(Dom.byId("import-record"), record);
    Dom.show(Dom.byId("import-wave"), !record);
    ownUses.forEach(button -> Dom.show(button, !record));
    Dom.show(Dom.byId("import-points"), !record && !depiction().has(Depiction.Trait.MAP));
    Dom.show(Dom.byId("import-fit-field"), !record && layouts.size() > 1);
    List<Series> series = record ? describeRecord() : describeWave();
    String along = lab.wording().text(record ? "import.record.axis" : "import.axis");
    picture = LineChart.fitted(along, false, field().title(), false, series);
    paint();
  }

  private List<Series> describeRecord() {
    summarize("import.record.summary", record());
    list(recordNotes(Objects.requireNonNull(reading)));
    Points kept = record().thinned(GaugeRecord.MOST_POINTS);
    return List.of(new Series("", kept.x(), kept.u(), MeasuredPoints.COLOR, Series.Style.LINE));
  }

  private List<Series> describeWave() {
    summarize("import.summary", chosen().points());
    List<Message> notes = new ArrayList<>(Objects.requireNonNull(reading).notes());
    notes.addAll(chosen().notes());
    HTMLElement list = list(notes);
    Points dots = chosen().points().thinned(MOST_DOTS);
    List<Series> series = new ArrayList<>();
    try {
      Points curve = chosen().curve(CURVE_PLACES);
      series.add(new Series("", curve.x(), curve.u(), 0, Series.Style.WAVE));
    } catch (InputException mistake) {
      Dom.append(list, "li", "mistake", lab.wording().text(mistake.reason()));
    }
    series.add(new Series("", dots.x(), dots.u(), MeasuredPoints.COLOR, Series.Style.POINTS));
    return series;
  }

  private void summarize(String id, Points points) {
    Interval places = Interval.spanning(points.x());
    Interval heights = Interval.spanning(points.u());
    Dom.setText(
        Dom.byId("import-summary"),
        lab.wording()
            .text(
                id,
                "" + points.size(),
                brief(places.from()),
                brief(places.to()),
                brief(heights.from()),
                brief(heights.to()),
                field().symbol()));
  }

  private HTMLElement list(List<Message> notes) {
    HTMLElement list = Dom.byId("import-notes");
    Dom.clear(list);
    for (Message note : notes) {
      Dom.append(list, "li", "", lab.wording().text(note));
    }
    return list;
  }

  private FieldSpec field() {
    return lab.scenario().fields().get(0);
  }

  private void paint() {
    if (picture != null) {
      chart.show(picture, plots.theme());
    }
  }

  private Depiction depiction() {
    return ModelViews.of(lab.scenario()).depiction();
  }

  private void apply(Scenario next, String doneId) {
    if (Link.write(next).length() > Fragment.MAX_LENGTH) {
      Dom.setText(Dom.byId("import-message"), lab.wording().text("import.error.crowded"));
      return;
    }
    Dialogs.close(ImportDialog.ID);
    lab.edit(next);
    lab.notices().show(ImportDialog.ID, Notice.info(Message.of(doneId)));
  }

  private static String brief(double value) {
    return Numbers.significant(value, 5).replace('-', '−');
  }

  /** A reading's notes, for a record: it runs along a time, and needs no mesh. */
  private static List<Message> recordNotes(ImportedProfile profile) {
    List<Message> notes = new ArrayList<>();
    for (Message note : profile.notes()) {
      if (note.id().equals("import.note.columns")) {
        notes.add(new Message("import.record.columns", note.arguments()));
      } else if (!note.id().equals("import.note.corner")) {
        notes.add(note);
      }
    }
    if (profile.u().length > GaugeRecord.MOST_POINTS) {
      notes.add(Message.of("import.record.many", "" + GaugeRecord.MOST_POINTS));
    }
    return notes;
  }
}

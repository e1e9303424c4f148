package solitonlab.ui.share;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.file.Blob;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Csv;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.exporting.Tables;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Meter;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Snapshot;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;
import solitonlab.ui.state.PlaybackKeys;

/** Pictures, a video and tables of the run. The run stands still while this is open. */
final class ExportDialog {
  private static final String ID = "export-dialog";

  private static final double VIDEO_DENSITY = 1;

  /** Lets the browser show a message before work that blocks it. */
  private static final int PAINT_MILLISECONDS = 30;

  private static final int POLL_MILLISECONDS = 100;

  private final Lab lab;
  private final PlotArea plots;
  private final HTMLSelectElement choice = Dom.select("export-plots");
  private final HTMLCanvasElement preview = (HTMLCanvasElement) Dom.byId("export-preview");
  private final HTMLElement status = Dom.byId("export-status");
  private @Nullable Runnable waiting;
  private @Nullable Meter awaited;
  private @Nullable VideoRecorder recorder;
  private @Nullable Delay overlayWait;
  private boolean shown;

  private ExportDialog(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
  }

  static void install(Lab lab, PlotArea plots) {
    new ExportDialog(lab, plots).listen();
  }

  private void listen() {
    Dialogs.onOpen(ID, this::opened);
    Dom.on(Dom.byId(ID), "close", event -> closed());
    Dom.on(Dom.byId(ID), "change", event -> show());
    lab.onRun(this::cancel);
    lab.onHistory(this::historyGrew);
    Dom.onClick("export-cancel", this::cancel);
    Dom.onClick("export-png", () -> withFrame(frame -> withOverlays(frame, () -> savePng(frame))));
    Dom.onClick("export-svg", () -> withFrame(frame -> withOverlays(frame, () -> saveSvg(frame))));
    Dom.onClick(
        "export-video",
        () ->
            withWholeRun(
                null, frames -> withOverlays(frames.get(frames.size() - 1), () -> record(frames))));
    Dom.onClick(
        "export-profile", () -> withFrame(frame -> withOverlays(frame, () -> saveProfile(frame))));
    for (RunTable table : RunTable.values()) {
      Dom.onClick(
          "export-" + table.word(),
          () ->
              withWholeRun(
                  table.meter(lab), frames -> saveRun(table, frames.get(frames.size() - 1))));
    }
  }

  private void opened() {
    lab.playback().hold(true);
    Dom.clear(status);
    show();
    Dom.byId("export-png").focus();
  }

  private void closed() {
    cancel();
    lab.playback().hold(false);
    lab.redraw();
  }

  private void show() {
    Snapshot snapshot = plots.snapshot();
    Frame frame = lab.frame();
    shown = snapshot != null && frame != null;
    Dom.show(Dom.byId("export-choices"), shown);
    Dom.show(Dom.byId("export-nothing"), !shown);
    if (snapshot != null && frame != null && recorder == null) {
      boolean alone = snapshot.second(frame) == null;
      choice.setDisabled(alone);
      choice.setValue(alone ? "wave" : choice.getValue());
      paint(new CanvasPainter(preview), figure(snapshot, frame));
    }
  }

  private void paint(CanvasPainter painter, Figure figure) {
    painter.begin(Figure.BOX, VIDEO_DENSITY);
    painter.fill(Path.around(Figure.BOX), theme().background());
    figure.paint(painter, theme(), Figure.BOX);
  }

  private Figure figure(Snapshot snapshot, Frame frame) {
    Picture second = choice.getValue().equals("second") ? snapshot.second(frame) : null;
    Picture others = choice.getValue().equals("both") ? snapshot.both(frame) : snapshot.wave(frame);
    return new Figure(Sharing.title(lab), second == null ? others : second);
  }

  private static Theme theme() {
    return new Theme(Dom.input("export-dark").isChecked(), Figure.SCALE);
  }

  private void withFrame(Consumer<Frame> export) {
    Frame frame = lab.frame();
    if (frame != null) {
      export.accept(frame);
    }
  }

  /** Waits for the solver to reach the end, if there is one, and for any series. */
  private void withWholeRun(@Nullable Meter meter, Consumer<List<Frame>> export) {
    cancel();
    awaited = meter;
    waiting = () -> export.accept(lab.history().frames());
    Dom.setText(status, lab.wording().text("export.working"));
    Window.setTimeout(this::historyGrew, PAINT_MILLISECONDS);
  }

  /** Waits until the compared runs have got as far as the frame. */
  private void withOverlays(Frame frame, Runnable export) {
    double reached = plots.computeOverlaysUntil(frame.time());
    if (reached >= frame.time()) {
      cancel();
      export.run();
      return;
    }
    if (overlayWait == null) {
      cancel();
    } else {
      overlayWait.cancel();
    }
    double start = lab.history().first().time();
    progress("export.comparing", reached > start ? (reached - start) / (frame.time() - start) : 0);
    overlayWait = new Delay(POLL_MILLISECONDS, () -> withOverlays(frame, export));
    overlayWait.restart();
  }

  private void historyGrew() {
    Problem problem = lab.problem();
    History history = lab.history();
    if (!Dialogs.isOpen(ID) || problem == null || history.isEmpty()) {
      return;
    }
    if (!shown) {
      show();
    }
    Runnable export = waiting;
    boolean recording = export != null && awaited != null && lab.records(awaited);
    if (export != null
        && !recording
        && (history.isComplete() || Double.isInfinite(problem.end()))) {
      cancel();
      export.run();
    } else if (export != null) {
      progress("export.solving", (history.last().time() - problem.start()) / history.horizon());
    }
  }

  private void progress(String textId, double fraction) {
    Dom.setText(status, lab.wording().text(textId));
    Dom.show(Dom.byId("export-busy"), true);
    Dom.byId("export-progress").setAttribute("value", Numbers.fixed(fraction, 3));
  }

  private void cancel() {
    waiting = null;
    if (overlayWait != null) {
      overlayWait.cancel();
      overlayWait = null;
    }
    if (recorder != null) {
      recorder.cancel();
      recorder = null;
      show();
    }
    if (Dom.hasFocus(Dom.byId("export-cancel"))) {
      Dom.byId("export-video").focus();
    }
    Dom.show(Dom.byId("export-busy"), false);
    Dom.clear(status);
  }

  private void savePng(Frame frame) {
    figure(Objects.requireNonNull(plots.snapshot()), frame)
        .toPng(theme(), linkAt(frame), png -> save(".png", png), this::failed);
  }

  private void saveSvg(Frame frame) {
    save(
        ".svg",
        figure(Objects.requireNonNull(plots.snapshot()), frame).toSvg(theme(), linkAt(frame)));
  }

  private void saveProfile(Frame frame) {
    Problem problem = Objects.requireNonNull(lab.problem());
    String table = Tables.profile(problem, frame, linkAt(frame));
    saveTable("profile", ComparedColumns.inProfile(table, plots.otherRuns(), problem, frame));
  }

  private void saveRun(RunTable table, Frame last) {
    Runnable save =
        () ->
            saveTable(table.word(), table.csv(lab, plots.otherRuns(), link(Sharing.portable(lab))));
    if (table == RunTable.PROBE) {
      withOverlays(last, save);
    } else {
      save.run();
    }
  }

  private void saveTable(String word, String csv) {
    String table = lab.isChanged() ? Csv.ofChangedRun(csv) : csv;
    String text = Dom.input("export-commas").isChecked() ? Csv.withDecimalCommas(table) : table;

    String name = FileNames.of(Sharing.title(lab), "-" + word + ".csv");
    Downloads.save(name, "text/csv", text);
    Dom.setText(status, lab.wording().text("export.saved", name));
  }

  private void record(List<Frame> frames) {
    Snapshot snapshot = Objects.requireNonNull(plots.snapshot());
    CanvasPainter painter = new CanvasPainter(preview);
    String link = link(Sharing.portable(lab).without(PlaybackKeys.TIME));
    recorder =
        VideoRecorder.start(
            preview,
            Playback.SECONDS_PER_SPAN / lab.playback().pace(),
            link,
            fraction -> {
              paint(painter, figure(snapshot, VideoRecorder.frameAt(frames, fraction)));
              progress("export.recording", fraction);
            },
            (ending, video) -> {
              cancel();
              save(ending, video);
            },
            () -> {
              cancel();
              Dom.setText(status, lab.wording().text("export.videoFailed"));
            });
    if (recorder == null) {
      Dom.setText(status, lab.wording().text("export.noVideo"));
    }
  }

  private void save(String ending, Blob content) {
    String name = FileNames.of(Sharing.title(lab), ending);
    if (Transfer.size(content) == 0) {
      failed();
      return;
    }
    Downloads.save(name, content);
    Dom.setText(status, lab.wording().text("export.saved", name));
  }

  private void failed() {
    Dom.setText(status, lab.wording().text("export.failed"));
  }

  /** The link that opens paused at this frame. That of a changed run opens at the start. */
  private String linkAt(Frame frame) {
    return link(
        Sharing.portable(lab)
            .with(PlaybackKeys.TIME, lab.isChanged() ? "" : Numbers.shortest(frame.time())));
  }

  private static String link(Scenario scenario) {
    return Sharing.address().stamp(Link.write(scenario));
  }
}

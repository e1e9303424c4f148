package solitonlab.ui.gallery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.model.Thumbnails;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.state.Lab;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.PacketReader;

/** The experiments, each with a picture that the solver draws when the gallery is first opened. */
public final class Gallery {
  private static final String DIALOG = "gallery";

  private record Card(Preset preset, HTMLCanvasElement canvas) {}

  private final Lab lab;
  private final Lane lane;
  private final List<Card> undrawn = new ArrayList<>();
  private boolean built;

  private Gallery(Lab lab) {
    this.lab = lab;
    this.lane = lab.newLane();
  }

  public static void install(Lab lab) {
    Gallery gallery = new Gallery(lab);
    Dialogs.onOpen(DIALOG, gallery::opened);
    Dom.on(Dom.byId(DIALOG), "close", event -> gallery.closed());
  }

  private void opened() {
    if (!built) {
      built = true;
      build();
    }
    lab.playback().hold(true);
    drawNext();
  }

  private void closed() {
    if (!Dialogs.isOpen(DIALOG)) {
      lane.cancel();
      lab.playback().hold(false);
    }
  }

  private void build() {
    HTMLElement groups = Dom.byId("gallery-groups");
    Map<String, HTMLElement> cards = new HashMap<>();
    for (Preset preset : Presets.all()) {
      cards.computeIfAbsent(preset.groupId(), id -> group(groups, id)).appendChild(card(preset));
    }
    Dom.translate(groups, lab.wording().texts());
  }

  private static HTMLElement group(HTMLElement groups, String titleId) {
    HTMLElement section = Dom.append(groups, "section", "", "");
    Dom.append(section, "h3", "", "").setAttribute("data-text", titleId);
    return Dom.append(section, "div", "cards", "");
  }

  private HTMLElement card(Preset preset) {
    HTMLElement card = Dom.fromTemplate("card-template");
    card.setAttribute("data-preset", preset.name());
    Dom.find(card, "strong").setAttribute("data-text", preset.titleId());
    Dom.find(card, "span").setAttribute("data-text", preset.sentenceId());
    undrawn.add(new Card(preset, (HTMLCanvasElement) Dom.find(card, "canvas")));
    Dom.onClick(
        card,
        () -> {
          Dialogs.close(DIALOG);
          lab.open(preset.scenario());
        });
    return card;
  }

  private void drawNext() {
    if (!undrawn.isEmpty()) {
      Scenario scenario = undrawn.get(0).preset().scenario();
      new Drawing(true).start(scenario.with(ModelViews.of(scenario).thumbnails().sketchKeys()));
    }
  }

  /** Fills the canvas, keeping its size. */
  private static void paint(HTMLCanvasElement canvas, Picture picture) {
    Box box = new Box(0, 0, canvas.getWidth(), canvas.getHeight());
    CanvasPainter painter = new CanvasPainter(canvas);
    painter.begin(box, 1);
    picture.paint(painter, new Theme(true, box.width() / 400), box);
  }

  /** Collects the frames for the first undrawn card. */
  private final class Drawing implements JobListener {
    private FrameReader reader = new FrameReader();
    private final List<Frame> frames = new ArrayList<>();
    private final Card card = undrawn.get(0);
    private final Thumbnails thumbnails = ModelViews.of(card.preset().scenario()).thumbnails();
    private final boolean sketch;

    /** A sketch that fails, as at a shock, or has too few frames gives way to the real run. */
    Drawing(boolean sketch) {
      this.sketch = sketch;
    }

    void start(Scenario scenario) {
      lane.start(FramesRequest.of(scenario, thumbnails.intervals()), this);
    }

    @Override
    public void received(PacketReader packet) {
      frames.add(FrameMessage.read(packet, reader).frame());
    }

    @Override
    public void finished(double seconds) {
      end(2 * frames.size() > thumbnails.intervals());
    }

    @Override
    public void restarted() {
      reader = new FrameReader();
      frames.clear();
    }

    @Override
    public void failed(InputException failure) {
      end(false);
    }

    private void end(boolean good) {
      Scenario scenario = card.preset().scenario();
      if (sketch && !good) {
        new Drawing(false).start(scenario);
        return;
      }
      undrawn.remove(0);
      drawNext();
      if (!frames.isEmpty()) {
        paint(card.canvas(), thumbnails.picture().apply(Setup.of(scenario).problem(), frames));
        Dom.toggleClass(card.canvas(), "drawn", true);
      }
    }
  }
}

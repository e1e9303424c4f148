package solitonlab.ui.tank.instruments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Airy;
import solitonlab.analysis.measure.SeaState;
import solitonlab.analysis.measure.WaveRecord;
import solitonlab.analysis.measure.WaveTrain;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** The read-outs in a band above the tank: of the gauges, of linear theory and of the envelope. */
public final class Dashboard {
  /** A moving picture is measured so many times in a span. */
  private static final int READINGS_PER_SPAN = 40;

  /** More gauges than this get short read-outs. */
  private static final int MOST_IN_WORDS = 2;

  /** In ems: the room that a read-out asks for, in words and in short, and its height. */
  private static final double WIDE = 25;

  private static final double NARROW = 12;
  private static final double LINE = 1.35;

  private final Gauges gauges = new Gauges();
  private final List<Entry> entries = new ArrayList<>();
  private List<Series> lines = List.of();
  private List<Object> subject = List.of();
  private double measuredAt;
  private boolean inWords;

  /** The gauge is counted from 0, and is -1 for a read-out of the whole tank. */
  private record Entry(int gauge, String text) {}

  /** Draws the band at the top of a box, and returns the rest. */
  public Box paint(Painter painter, Theme theme, Box box, Scene scene) {
    measure(scene);
    double em = theme.em();
    int most = Math.max(1, (int) (box.width() / ((inWords ? WIDE : NARROW) * em)));
    int columns = Math.min(most, entries.size());
    double height = 0;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      int row = i / columns;
      double width = box.width() / columns;
      double x = box.left() + 0.4 * em + (i % columns) * width;
      double y = box.top() + (row + 0.6) * LINE * em;
      if (entry.gauge() >= 0) {
        int color = theme.series(Probe.color(entry.gauge(), scene.probes().size()));
        painter.fill(Path.circle(x + 0.6 * em, y, 0.6 * em), color);
        Font digit = new Font(0.8 * em, theme.background(), true);
        painter.text("" + (entry.gauge() + 1), x + 0.6 * em, y, Painter.MIDDLE, digit);
      }
      double indent = entry.gauge() < 0 ? 0 : 1.5 * em;
      double fit = (width - indent - em) / painter.textWidth(entry.text(), theme.font(theme.ink()));
      Font font = new Font(Math.min(1, fit) * em, theme.ink(), false);
      painter.text(entry.text(), x + indent, y, Painter.START, font);
      height = (row + 1) * LINE * em - 0.2 * em;
    }
    return new Box(box.left(), box.top() + height, box.width(), box.height() - height);
  }

  /** The envelope and its marks, as of the last painting. */
  public List<Series> lines() {
    return lines;
  }

  /** The read-outs of the last painting, each as a sentence with a space before it. */
  public String inSentences() {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      text.append(entry.gauge() < 0 ? " " : " " + (entry.gauge() + 1) + ": ");
      text.append(entry.text().replace(" ·", ",")).append('.');
    }
    return text.toString();
  }

  private void measure(Scene scene) {
    double time = scene.frame().time();
    List<Object> wanted = List.of(scene.view(), scene.texts(), Gauges.undisturbedSince(scene));
    if (scene.mode() == Scene.Mode.PLAYING
        && wanted.equals(subject)
        && Math.abs(time - measuredAt) < scene.history().horizon() / READINGS_PER_SPAN) {
      return;
    }
    subject = wanted;
    measuredAt = time;
    entries.clear();
    ViewSettings view = scene.view();
    inWords = scene.probes().size() <= MOST_IN_WORDS;
    if (view.showsGauges()) {
      readGauges(scene);
    }
    lines = List.of();
    if (view.isOn(ViewKey.ENVELOPE)) {
      StandingWaves waves = StandingWaves.of(scene);
      lines = waves.lines();
      if (Gauges.water(scene).paddle() != null) {
        String share = Decimals.toResolution(waves.reflection(), 0.01);
        String value = Double.isNaN(waves.reflection()) ? scene.text("gauge.waiting") : share;
        entries.add(new Entry(-1, scene.text("envelope.reflection", value)));
      }
    }
  }

  /** Without a paddle, waves may never come, so nothing is said until they do. */
  private void readGauges(Scene scene) {
    List<WaveRecord> records = gauges.records(scene);
    boolean theory = scene.view().isOn(ViewKey.THEORY);
    boolean wanted = theory || Gauges.water(scene).paddle() != null;
    for (int i = 0; i < records.size(); i++) {
      SeaState sea = Gauges.state(scene, scene.probes().get(i).x(), records.get(i));
      wanted |= sea != null;
      entries.add(new Entry(i, sea == null ? scene.text("gauge.waiting") : written(scene, sea)));
      if (theory && (inWords || i == 0)) {
        compareWithTheory(scene, i, sea);
      }
    }
    if (!wanted) {
      entries.clear();
    }
  }

  private String written(Scene scene, SeaState sea) {
    int digits = sea.isRegular() ? 3 : 2;
    return scene.text(
        sea.isRegular()
            ? inWords ? "gauge.regular" : "gauge.regular.short"
            : inWords ? "gauge.irregular" : "gauge.irregular.short",
        EverydayUnit.format(sea.height(), "m", digits),
        EverydayUnit.format(sea.period(), "s", digits),
        Decimals.significant(1 / sea.period(), digits));
  }

  private void compareWithTheory(Scene scene, int gauge, @Nullable SeaState sea) {
    double x = scene.probes().get(gauge).x();
    WaveTrain train = sea == null ? null : Gauges.train(scene, x, sea);
    Airy airy = sea != null && sea.isRegular() ? Gauges.theory(scene, x, sea.period()) : null;
    entries.add(
        new Entry(
            gauge,
            scene.text(
                "gauge.theory",
                train == null ? "–" : EverydayUnit.format(train.wavelength(), "m", 3),
                airy == null ? "–" : EverydayUnit.format(airy.wavelength(), "m", 3),
                train == null ? "–" : EverydayUnit.format(train.speed(), "m/s", 3),
                airy == null ? "–" : EverydayUnit.format(airy.speed(), "m/s", 3))));
  }
}

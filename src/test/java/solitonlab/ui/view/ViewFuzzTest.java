package solitonlab.ui.view;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.Sweep;
import solitonlab.formula.RandomFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.stage.Snapshot;

/** Whatever a link's view keys hold, the plots of each room are drawn with finite numbers. */
class ViewFuzzTest {
  private static final List<String> VALUES =
      List.of(
          ("on off heights large u bottom probe crests 0 1 -1 3 0.5 90 1e-300 1e11 -1e11 nan a"
                  + " 0:1 2:1 3:3 -1e11:1e11 1,2 3,3,3 1:1,2:2 5:5,5:5 1e11:-1e11,0:0 0,0,4,1"
                  + " 1,1,1,1 1,1,2,1,1,2 1,1,1,1,1,1 1e11,0,0,1e11,0,0 0:0;1:0.1 0:1;0:2 , :")
              .split(" "));

  private final Random random = new Random(6);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells=16&t=0:0.01",
        "y=-5:5&u0=exp(-x^2-y^2)&cells=6&degree=2&t=0:0.01",
        "preset=waves&cells=30&t=0:0.05",
        "preset=coast&cells=40&t=0:0.2",
        "preset=refraction&cells=16&t=0:0.02",
        "preset=breakwater&cells=16&t=0:0.5"
      })
  void noValueOfAViewKeyBreaksAPlot(String link) {
    Recording run = new Recording(link).whole();
    Scenario plain = Link.read(link).accepted();

    Map<ViewKey, List<String>> readable = new EnumMap<>(ViewKey.class);
    Stream.of(ViewKey.values()).forEach(key -> readable.put(key, readableValues(key, plain)));
    for (int trial = 0; trial < Sweep.size(12, 200) * RandomFormulas.SCALE; trial++) {
      Scenario scenario = plain;
      for (ViewKey key : ViewKey.values()) {
        if (random.nextInt(3) == 0) {
          List<String> values = readable.get(key);
          scenario = scenario.with(key.key(), values.get(random.nextInt(values.size())));
        }
      }
      ViewSettings view = new ViewSettings(scenario);

      ModelView model = ModelViews.of(scenario);
      String written = Link.write(scenario);
      String svg = assertDoesNotThrow(() -> draw(model, run.sceneWith(view)), written);
      assertFalse(svg.contains("NaN") || svg.contains("Infinity"), written);
    }
  }

  /** An unreadable value gives way to the default, and so would try nothing. */
  private static List<String> readableValues(ViewKey key, Scenario scenario) {
    List<String> values = new ArrayList<>(VALUES);
    values.removeIf(
        value -> new ViewSettings(scenario.with(key.key(), value)).unreadable().contains(key));
    assertFalse(values.isEmpty(), "no value to try for " + key);
    return values;
  }

  /** The wave and one of its tabs. */
  private String draw(ModelView model, Scene scene) {
    WaveRange range = new WaveRange();
    List<Overlay> overlays = List.of(new StartLine(), new WidthMarks(), new RulerMarks());
    range.follow(scene, overlays, Double.MAX_VALUE);
    List<Plot> tabs = new ArrayList<>();
    model.tabs(range, overlays).stream()
        .filter(tab -> tab.plots() != null && tab.offered().test(scene.problem()))
        .forEach(tab -> tabs.add(tab.plots().get()));
    Plot second = tabs.get(random.nextInt(tabs.size()));
    Picture both =
        new Snapshot(scene, frame -> scene.problem(), model.wave(range, overlays), second)
            .both(scene.frame());
    return SvgPainter.document(
        both, new Theme(false, 0.5), new Box(0, 0, 240, 200), "", raster -> "");
  }
}

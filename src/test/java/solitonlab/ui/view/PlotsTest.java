package solitonlab.ui.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Invariants;
import solitonlab.model.Problem;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.stage.Snapshot;

/** Every plot of every kind of run can be exported, with all of its labels inside the picture. */
class PlotsTest {
  private static final Pattern TEXT =
      Pattern.compile("<text x=\"(.*?)\" y=\"(.*?)\".*?>(.*?)</text>");

  private static String svg(Plot plot, Scene scene, Box box) {
    Picture picture = new Snapshot(scene, frame -> scene.problem(), plot, null).wave(scene.frame());
    return SvgPainter.document(picture, new Theme(false, 0.9), box, "", raster -> "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exact=2sech(x-4t)^2&cells=32&t=0:0.2&view.mesh=on&view=probe",
        "u0=0&cells=8&t=0:1",
        "u0=5&cells=8&t=0:0",
        "u0=1e-9sin(pi x/10)&cells=8&t=1000:1001&dt=0.25&view.turn=90&view.tilt=90",
        "v0=-sech(x)&flux=u v&fluxv=u^2/2&cells=24&t=0:0.1&view.field=v&view=crests",
        "method=fourier&cells=64&mu=1&nu=0.1&t=0:0.2&view.speed=-2&view.x=0:1",
        "y=-5:5&u0=exp(-x^2-y^2)&cells=12&degree=2&t=0:0.1&dt=0.05&view=crests&view.mesh=on"
      })
  void labelsStayInsideThePicture(String link) {
    Scene scene = new Recording(link).whole().scene(0.1);
    WaveRange range = new WaveRange();
    range.follow(scene, List.of(), 0);
    ModelView view = ModelViews.of(Link.read(link).accepted());
    List<Plot> plots = new ArrayList<>(List.of(view.wave(range, List.of())));
    view.tabs(range, List.of()).forEach(tab -> plots.add(tab.plots().get()));
    for (Box box : List.of(new Box(0, 0, 340, 200), new Box(0, 0, 800, 300))) {
      for (Plot plot : plots) {
        String svg = svg(plot, scene, box);
        String name = plot.getClass().getSimpleName() + " in " + box;
        assertFalse(
            svg.contains("NaN") || svg.contains("Infinity") || svg.contains(">view."), name);
        int labels = 0;
        for (Matcher text = TEXT.matcher(svg); text.find(); labels++) {
          double x = Double.parseDouble(text.group(1));
          double baseline = Double.parseDouble(text.group(2));
          assertTrue(
              box.contains(x, baseline) && box.contains(x, baseline - 8),
              name + ": " + text.group());
        }
        assertTrue(labels >= 6, name);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "eps=1, mass energy hamiltonian",
    "mu=1, mass momentum hamiltonian",
    "v0=0&fluxv=0, mass mass_v momentum hamiltonian"
  })
  void eachEquationHasItsOwnInvariants(String link, String columns) {
    Problem problem = Setup.of(Link.read(link).scenario()).problem();
    assertEquals(
        List.of(columns.split(" ")),
        problem.model().invariants().names().stream().map(Invariants.Name::column).toList());
  }

  @Test
  void theDriftOfADampedSineIsItsKnownDecay() {
    // Under u_t = u_xx, ∫ sin² falls as exp(-2t): by 0.63 of itself at t = 0.5.
    Scene scene =
        new Recording("flux=0&eps=0&nu=1&x=0:2pi&u0=sin(x)&cells=16&dt=0.01&t=0:0.5")
            .whole()
            .scene(0.5);
    Plot plot = new ConservedPlot();
    svg(plot, scene, new Box(0, 0, 800, 300));
    assertTrue(plot.describe(scene).contains("∫u²: 0.63."), plot.describe(scene));
    assertTrue(plot.read(scene, 0.5, 1e-16).y() < 1e-13, "the mass, though zero, has no drift");
  }
}

package solitonlab.ui.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.Lanes;
import solitonlab.ui.job.WorkerHost;
import solitonlab.ui.scene.Trace;
import solitonlab.ui.stage.Appearance;
import solitonlab.ui.state.Animation;
import solitonlab.ui.state.Drawing;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Languages;
import solitonlab.ui.state.Wording;

/** Makes the lab that lives in this browser tab. */
public final class Browser {
  private final Animation animation =
      new Animation(
          this::requestFrame,
          new Drawing(Performance::now, action -> Window.setTimeout(action::run, 0)));
  private final Lanes lanes;
  private final Lab lab;
  private boolean opening = true;

  private Browser(WorkerHost workers) {
    lanes = new Lanes(workers);
    Languages languages = new Languages(Bundle.languages(), Bundle::texts, preferredLanguage());
    lab =
        new Lab(
            new Wording(languages, scenario -> ModelViews.of(scenario).textPrefix()),
            (scenario, problem) ->
                Trace.meters(scenario, problem, ModelViews.of(scenario).depiction()),
            lanes,
            animation,
            !Appearance.prefersStillness());
  }

  public static Lab newLab(WorkerHost workers) {
    Browser browser = new Browser(workers);
    browser.listen();
    return browser.lab;
  }

  private void listen() {
    lab.wording()
        .onChange(
            () -> {
              Dom.root().setAttribute("lang", lab.wording().language());
              Dom.translate(Dom.root(), lab.wording().texts());
            });
    Dom.on(Window.current(), "resize", event -> lab.redraw());
    Dom.on(HTMLDocument.current(), "visibilitychange", event -> restIfHidden());
    restIfHidden();
    // The worker rests after its first frames, so that the first drawing has the processor.
    lab.onLaunch(() -> lanes.setResting(true));
  }

  private void restIfHidden() {
    lanes.setResting(Dom.isPageHidden());
  }

  private void requestFrame() {
    if (opening) {
      opening = false;
      // The timeout lets waiting frames arrive first, so that no preview need be computed.
      Window.setTimeout(() -> Window.requestAnimationFrame(this::firstTick), 0);
    } else {
      Window.requestAnimationFrame(milliseconds -> animation.tick(milliseconds / 1000));
    }
  }

  private void firstTick(double milliseconds) {
    animation.tick(milliseconds / 1000);
    restIfHidden();
  }

  @JSBody(script = "return navigator.language || '';")
  private static native String preferredLanguage();
}

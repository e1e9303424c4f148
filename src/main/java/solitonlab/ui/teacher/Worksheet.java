package solitonlab.ui.teacher;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Question;
import solitonlab.scenario.exporting.QrPattern;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.link.Link;
import solitonlab.text.Numbers;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.PrintSheet;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.share.QrDialog;
import solitonlab.ui.share.Sharing;
import solitonlab.ui.stage.StartPicture;
import solitonlab.ui.state.Lab;

/** A course on paper: each step with its picture, its QR code and room for the answer. */
final class Worksheet {
  private static final Box PICTURE = new Box(0, 0, 560, 190);
  private static final Box MAP = new Box(0, 0, 560, 350);
  private static final double DENSITY = 3;

  /** A phone's camera needs squares of about this size, in millimetres. */
  private static final double MODULE = 0.42;

  private Worksheet() {}

  /** A code holds the whole activity, since there is no server to fetch it from. */
  static boolean hasCodes(Lab lab, Course course) {
    return course.fitsInLink()
        && QrPattern.fits(link(lab, course, course.activity().steps().size()));
  }

  /** A step is pictured at its start, unless its number has a frame among the waves. */
  static void fill(Lab lab, Course course, boolean withKey, Map<Integer, Frame> waves) {
    HTMLElement sheet = PrintSheet.begin(course.title(lab.wording().texts()));
    Dom.append(
        sheet,
        "p",
        withKey ? "key" : "signature",
        lab.wording().text(withKey ? "sheet.key" : "sheet.name"));
    boolean coded = hasCodes(lab, course);
    if (!coded) {
      Dom.append(sheet, "p", "hint", lab.wording().text("sheet.noCode"));
    }
    for (int number = 1; number <= course.activity().steps().size(); number++) {
      ActivityStep step = course.step(number);
      HTMLElement section = Dom.fromTemplate("sheet-template");
      Dom.setText(Dom.find(section, "b"), number + ".");
      Dom.setText(Dom.find(section, ".words"), step.text());
      boolean pictured = withKey || !course.hasTellingPicture(number);
      ModelView view = ModelViews.of(step.setup());
      drawStart(
          Dom.find(section, "canvas"),
          view.depiction().has(Depiction.Trait.MAP) ? MAP : PICTURE,
          pictured
              ? StartPicture.of(step.setup(), view, lab.wording().texts(), waves.get(number))
              : null);
      drawCode(Dom.find(section, ".code"), coded ? QrPattern.of(link(lab, course, number)) : null);
      writeAnswer(Dom.find(section, ".answer"), step, withKey);
      sheet.appendChild(section);
    }
    if (coded && !Sharing.address().reachesOthers()) {
      Dom.append(sheet, "p", "hint", lab.wording().text("share.qr.local"));
    }
  }

  /** With the key, the right option is ticked and the explanation follows. */
  static void writeAnswer(HTMLElement holder, ActivityStep step, boolean withKey) {
    Question question = step.question();
    for (int i = 0; i < question.options().size(); i++) {
      boolean ticked = withKey && question.right() == i + 1;
      Dom.append(
          holder,
          "p",
          ticked ? "option key" : "option",
          (ticked ? "☑ " : "☐ ") + question.options().get(i));
    }
    if (question.kind() == Question.Kind.NUMBER) {
      Dom.append(
          holder, "p", withKey ? "key" : "blank", withKey ? question.solution() : question.unit());
    } else if (question.kind() == Question.Kind.TEXT && !withKey) {
      for (int line = 0; line < 3; line++) {
        Dom.append(holder, "p", "ruled", "");
      }
    }
    if (!withKey && step.simulation().has(ViewKey.CHART.key())) {
      Dom.append(holder, "p", "squared", "");
    }
    if (!step.explanation().isEmpty() && (withKey || !step.asks())) {
      Dom.append(holder, "p", "why", step.explanation());
    }
  }

  private static void drawStart(HTMLElement canvas, Box box, @Nullable Picture picture) {
    Dom.show(canvas, picture != null);
    if (picture != null) {
      CanvasPainter painter = new CanvasPainter((HTMLCanvasElement) canvas);
      painter.begin(box, DENSITY);
      picture.paint(painter, new Theme(false, 0.85), box);
    }
  }

  private static String link(Lab lab, Course course, int number) {
    return Sharing.address()
        .link(Link.write(course.placing(Scenario.DEFAULT, number).with("lang", lab.view("lang"))));
  }

  private static void drawCode(HTMLElement holder, @Nullable QrPattern code) {
    Dom.show(holder, code != null);
    if (code != null) {
      holder.getStyle().setProperty("min-width", Numbers.fixed(MODULE * code.size(), 0) + "mm");
      QrDialog.draw(holder, code);
    }
  }
}

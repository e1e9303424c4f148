package solitonlab.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.EquationFit;
import solitonlab.scenario.edit.WholeEquations;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** The side panel's fields, generated from the settings, with each mistake under its field. */
public final class Form {
  private static final String MISTAKE = "mistake";
  private static final String EXACT = "exact";

  private final Lab lab;
  private final List<SettingField> fields = new ArrayList<>();
  private final ParameterList parameters;
  private final ParameterList strip;
  private List<String> homes = List.of();
  private @Nullable ModelReader model;
  private @Nullable InputException shownMistake;
  private @Nullable EquationFit fit;
  private Scenario previous = Scenario.DEFAULT;

  private Form(Lab lab) {
    this.lab = lab;
    this.parameters = new ParameterList(lab, "parameters");
    this.strip = new ParameterList(lab, "slider-rows");
    arrange(lab.scenario());
  }

  public static void install(Lab lab) {
    Form form = new Form(lab);
    for (HTMLElement section : Dom.all(Dom.byId("settings"), ".section")) {
      // The section opens only after its click has been handled.
      Delay scroll = new Delay(0, () -> Dom.scrollIntoView(section));
      Dom.onClick(Dom.find(section, "summary"), scroll::restart);
    }
    lab.onSetUp(form::show);
    lab.wording().onChange(form::show);
    lab.onHistory(form::showLateMistake);
    lab.onScenario(form.parameters::relabel);
    lab.onScenario(form.strip::relabel);
    lab.onSetUp(form::tellOfLostExact);
    lab.onLeap(leap -> form.previous = Scenario.DEFAULT);
  }

  private void show() {
    Scenario scenario = lab.scenario();
    InputException first = lab.mistake();
    Map<String, InputException> mistakes = new HashMap<>();
    if (first != null) {
      Setup.mistakes(scenario)
          .forEach((key, mistake) -> mistakes.put(WholeEquations.blamed(scenario, key), mistake));
      mistakes.put(WholeEquations.blamed(scenario, first.key()), first);
    }
    arrange(scenario);
    fit = EquationFit.of(scenario);
    for (SettingField field : fields) {
      InputException mistake = mistakes.get(field.setting().key());
      field.show(scenario, mistake);
      field.offer(fit);
      if (mistake != null) {
        Dom.reveal(field.element());
      }
    }
    parameters.show(mistakes);
    strip.show(mistakes);
    announce(first);
  }

  /** A gesture or an import makes another wave, of which the old formula is no solution. */
  private void tellOfLostExact() {
    Scenario before = previous;
    previous = lab.scenario();
    if (Edits.losesOwnExact(before, previous)) {
      Notice notice = Notice.info(Message.of("form.exactDropped"));
      lab.notices()
          .show(
              EXACT,
              notice.withAction(
                  Message.of("form.undo"), () -> lab.edit(lab.scenario().solving(before))));
    } else if (previous.hasExact() || !previous.model().equals(before.model())) {
      lab.notices().clear(EXACT);
    }
  }

  /** Some mistakes, such as a blow-up, come to light only in the run. */
  @SuppressWarnings("ReferenceEquality") // Each finding is an exception of its own.
  private void showLateMistake() {
    if (lab.mistake() != shownMistake) {
      show();
    }
  }

  private void announce(@Nullable InputException mistake) {
    shownMistake = mistake;
    if (mistake == null) {
      lab.notices().clear(MISTAKE);
      return;
    }
    Notice question = lab.memoryQuestion();
    if (question != null) {
      lab.notices().show(MISTAKE, question);
      return;
    }
    Setting setting = lab.scenario().setting(WholeEquations.blamed(lab.scenario(), mistake.key()));
    String place = setting == null ? mistake.key() : lab.wording().text(setting.labelId());
    Message message =
        place.isEmpty() || !lab.history().isEmpty()
            ? mistake.reason()
            : Message.of("form.mistake", place, lab.wording().text(mistake.reason()));
    Notice notice = Notice.error(message);
    if (lab.scenario().foreignKeys().contains(mistake.key())) {
      // The form has no field in which such a key could be mended.
      notice =
          Notice.error(mistake.reason())
              .withAction(
                  Message.of("form.removeKey", mistake.key()),
                  () -> lab.edit(lab.scenario().without(mistake.key())));
    } else if (fit != null
        && lab.history().isEmpty()
        && !Dom.all(Dom.byId("settings"), ".whole.current").isEmpty()) {
      Scenario fitted = fit.fitted();
      notice =
          notice.withAction(Message.of("pde.fit"), () -> lab.edit(lab.scenario().solving(fitted)));
    }
    lab.notices().show(MISTAKE, notice);
  }

  private void makeFields(Scenario scenario) {
    fields.forEach(field -> field.element().delete());
    fields.clear();
    homes = List.of();
    for (Setting setting : scenario.settings()) {
      if (setting.hasField()) {
        fields.add(new SettingField(lab, setting));
      }
    }
    // In the Equation section its own terms come before the wave's optional extras.
    fields.sort(Comparator.comparing(field -> isOfTheWave(field.setting())));
    fields.forEach(field -> Dom.translate(field.element(), lab.wording().texts()));
  }

  private static boolean isOfTheWave(Setting setting) {
    return setting.section() == Setting.Section.WAVE || setting.section() == Setting.Section.RUN;
  }

  /** Puts each field in its section; not while one is in use, since moving it takes its focus. */
  private void arrange(Scenario scenario) {
    if (!scenario.model().equals(model)) {
      model = scenario.model();
      makeFields(scenario);
    }
    List<String> wanted = new ArrayList<>();
    boolean inUse = false;
    for (SettingField field : fields) {
      wanted.add(home(field.setting(), scenario));
      inUse |= field.hasFocus();
    }
    if (!inUse && !wanted.equals(homes)) {
      homes = wanted;
      for (int i = 0; i < fields.size(); i++) {
        Dom.byId(homes.get(i)).appendChild(fields.get(i).element());
      }
    }
  }

  /** The Wave section shows only what every visitor needs. */
  private static String home(Setting setting, Scenario scenario) {
    if (setting.isEssentialTo(scenario)) {
      return setting.kind() == Setting.Kind.FORMULA ? "wave-fields" : "domain-fields";
    }
    return setting.section() == Setting.Section.SCHEME ? "scheme-fields" : "equation-fields";
  }
}

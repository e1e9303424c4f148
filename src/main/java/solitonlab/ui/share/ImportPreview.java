package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.importing.Columns;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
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
import solitonlab.ui.model.TableMeaning;
import solitonlab.ui.model.TableMeaning.Applied;
import solitonlab.ui.model.TableMeaning.Sketch;
import solitonlab.ui.model.TableMeaning.Use;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Shows what was read, in the likeliest meaning or the one that the user picks, and applies it. */
final class ImportPreview {
  private final Lab lab;
  private final PlotArea plots;
  private final HTMLElement root = Dom.byId("import-preview");
  private final HTMLSelectElement meaningChoice = Dom.select("import-meaning");
  private final HTMLSelectElement fit = Dom.select("import-fit");
  private final List<HTMLElement> buttons = Dom.all(root, ".dialog-foot button");
  private final PlotCanvas chart = new PlotCanvas(Dom.byId("import-plot"));
  private final Map<ModelView, List<TableMeaning>> ownMeanings = new HashMap<>();
  private List<TableMeaning> meanings = List.of();
  private List<PointLayout> layouts = List.of();
  private @Nullable ImportedProfile reading;
  private @Nullable Sketch sketch;

  /** The meanings among which the user may have chosen; none for a new table. */
  private List<TableMeaning> chosenAmong = List.of();

  ImportPreview(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
    Dom.on(fit, "change", event -> describe());
    Dom.on(meaningChoice, "change", event -> showMeaning());
    chart.onResize(this::paint);
    buttons.forEach(button -> Dom.onClick(button, () -> apply(useOf(button))));
    for (ModelView view : ModelViews.all()) {
      if (view instanceof ImportUses own) {
        ownMeanings.put(view, own.meanings(lab, this::describe));
      }
    }
  }

  void show(ImportedProfile profile, List<PointLayout> choices) {
    reading = profile;
    layouts = choices;
    meanings = new ArrayList<>(ownMeanings.getOrDefault(ModelViews.of(lab.scenario()), List.of()));
    meanings.add(new WaveMeaning(lab));
    meanings.removeIf(meaning -> !meaning.isPossible(profile));
    int chosen = meanings.equals(chosenAmong) ? meaningChoice.getSelectedIndex() : begin(profile);
    chosenAmong = meanings;
    Dom.clear(meaningChoice);
    for (TableMeaning meaning : meanings) {
      Dom.append(
          meaningChoice, "option", "", lab.wording().text("import.meaning." + meaning.name()));
    }
    meaningChoice.setSelectedIndex(chosen);
    Dom.show(Dom.byId("import-meaning-field"), meanings.size() > 1);
    Dom.show(Dom.byId("import-swap"), profile.x() != null);
    Dom.show(
        Dom.byId("import-smooth-field"),
        (profile.u().length >= Smoothing.FEWEST_POINTS && !profile.hasCliff())
            || Dom.input("import-smooth").isChecked());
    Dom.show(root, true);
    showMeaning();
  }

  /**
   * Lets each meaning set up its controls for a new table, and gives the first likely one's index.
   */
  private int begin(ImportedProfile profile) {
    int likeliest = 0;
    for (int i = meanings.size() - 1; i >= 0; i--) {
      meanings.get(i).begin(profile);
      likeliest = meanings.get(i).isLikely(profile) ? i : likeliest;
    }
    return likeliest;
  }

  void forgetUse() {
    chosenAmong = List.of();
  }

  void hide() {
    reading = null;
    Dom.show(root, false);
    Dom.show(Dom.byId("import-swap"), false);
  }

  /** Whether there was a preview to take the focus. */
  boolean focus() {
    if (reading == null || sketch == null) {
      return false;
    }
    if (sketch.question() == null) {
      Dom.byId("import-" + sketch.uses().get(0).name()).focus();
    } else {
      List<HTMLElement> open = Dom.all(root, "[data-meaning]:not([hidden]) input:invalid");
      (open.isEmpty() ? meaningChoice : open.get(0)).focus();
    }
    return true;
  }

  Columns columns() {
    return Objects.requireNonNull(reading).columns();
  }

  private TableMeaning meaning() {
    return meanings.get(meaningChoice.getSelectedIndex());
  }

  private void showMeaning() {
    for (HTMLElement controls : Dom.all(root, "[data-meaning]")) {
      Dom.show(controls, meaning().name().equals(controls.getAttribute("data-meaning")));
    }
    Dom.clear(fit);
    List<PointLayout> offered = meaning().layouts(layouts);
    for (PointLayout choice : offered) {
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
    Dom.show(Dom.byId("import-fit-field"), offered.size() > 1);
    describe();
  }

  private void describe() {
    PointLayout layout = meaning().layouts(layouts).get(Math.max(0, fit.getSelectedIndex()));
    Sketch shown = meaning().sketch(Objects.requireNonNull(reading), layout);
    sketch = shown;
    summarize(shown);
    HTMLElement list = Dom.byId("import-notes");
    Dom.clear(list);
    shown.notes().forEach(note -> Dom.append(list, "li", "", lab.wording().text(note)));
    Message question = shown.question();
    Dom.setText(Dom.byId("import-question"), question == null ? "" : lab.wording().text(question));
    Dom.clear(Dom.byId("import-message"));
    for (HTMLElement button : buttons) {
      Dom.show(button, useOf(button) != null);
      Dom.setFlag(button, "disabled", question != null);
    }
    paint();
  }

  private void summarize(Sketch shown) {
    Interval places = Interval.spanning(shown.points().x());
    Interval heights = Interval.spanning(shown.points().u());
    Dom.setText(
        Dom.byId("import-summary"),
        lab.wording()
            .text(
                shown.summaryId(),
                "" + shown.points().size(),
                brief(places.from()),
                brief(places.to()),
                brief(heights.from()),
                brief(heights.to()),
                lab.scenario().fields().get(0).symbol()));
  }

  private void paint() {
    if (sketch != null) {
      chart.show(sketch.picture(), plots.theme());
    }
  }

  private @Nullable Use useOf(HTMLElement button) {
    for (Use use : Objects.requireNonNull(sketch).uses()) {
      if (button.getId().equals("import-" + use.name())) {
        return use;
      }
    }
    return null;
  }

  private void apply(@Nullable Use use) {
    try {
      Applied applied = Objects.requireNonNull(use).action().get();
      if (Link.write(applied.scenario()).length() > Fragment.MAX_LENGTH) {
        refuse(Message.of("import.error.crowded"));
        return;
      }
      Dialogs.close(ImportDialog.ID);
      lab.edit(applied.scenario());
      lab.notices().show(ImportDialog.ID, Notice.info(applied.report()));
    } catch (InputException refusal) {
      refuse(refusal.reason());
    }
  }

  private void refuse(Message cause) {
    HTMLElement message = Dom.byId("import-message");
    Dom.setText(message, lab.wording().text(cause));
    Dom.scrollIntoView(message);
  }

  private static String brief(double value) {
    return Numbers.significant(value, 5).replace('-', '−');
  }
}

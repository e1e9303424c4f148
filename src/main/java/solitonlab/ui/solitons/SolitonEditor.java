package solitonlab.ui.solitons;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.Touch;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Announcer;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Adds, changes and removes the solitons of the page's scenario, and knows which is selected. */
final class SolitonEditor {
  private static final String NOTICE = "gesture";

  private final Lab lab;
  private final Announcer voice;
  private final SolitonStyle style;
  private final BooleanSupplier inUse;
  private Solitons solitons;
  private @Nullable List<Term> recognised;
  private int selected = -1;
  private boolean barren;

  SolitonEditor(Workbench bench, SolitonStyle style) {
    this.style = style;
    lab = bench.lab();
    voice = bench.announcer();
    inUse = bench.inUse();
    solitons = Solitons.written(lab.scenario());
    examine();
    recognise();
    lab.onSetUp(this::examine);
    lab.onScenario(this::read);
    lab.onHistory(
        () -> {
          if (recognised == null && inUse.getAsBoolean()) {
            recognise();
          }
        });
  }

  Solitons solitons() {
    return solitons;
  }

  /** Whether the equation is known to have no solitary wave, neither hump nor trough. */
  boolean isBarren() {
    return barren;
  }

  /** The index of the selected soliton, or -1. */
  int selected() {
    return selected < dots().size() ? selected : -1;
  }

  void select(int index) {
    if (index != selected) {
      selected = index;
      lab.redraw();
    }
  }

  /** Whether a tap adds its wave to the running one, as in an endless or a touched run. */
  boolean addsNow() {
    Problem problem = lab.problem();
    return problem != null && (!Double.isFinite(problem.end()) || lab.isChanged());
  }

  /** The dots belong to the start, which a changed run has left behind. */
  List<Term> dots() {
    return lab.isChanged() ? List.of() : solitons.terms();
  }

  /** Where a model always has such waves, one that the start cannot hold joins the running wave. */
  void add(Term term) {
    Problem problem = lab.problem();
    boolean unwritable =
        !style.mayLack() && problem != null && Solitons.objection(problem, term) != null;
    if (!unwritable && !allows(term)) {
      return;
    }
    if (addsNow() || unwritable) {
      lab.playback().playOn();
      lab.touch(Touch.wave(term.height(), term.x(), term.y()));
    } else {
      lab.edit(solitons.add(term));
    }
    voice.say(
        lab.wording().text("view.said.added", Numbers.significant(term.height(), 3), place(term)));
  }

  /** Changes in a row make one undo step, until the gesture is ended. */
  void replace(int index, Term term) {
    if (allows(term)) {
      lab.edit(solitons.replace(index, term), "nudge" + index);
    }
  }

  void remove(int index) {
    selected = -1;
    lab.edit(solitons.remove(index));
    voice.say(lab.wording().text("view.said.removed"));
  }

  /** Says whether the model has waves that travel both ways. */
  boolean turn(int index) {
    if (turns()) {
      lab.edit(solitons.turn(index));
      voice.say(
          lab.wording()
              .text(solitons.leftward().get(index) ? "water.said.left" : "water.said.right"));
    }
    return turns();
  }

  boolean turns() {
    return style.bothWays();
  }

  String describe(int index) {
    Term term = solitons.terms().get(index);
    return lab.wording()
        .text(
            "view.handle",
            Integer.toString(index + 1),
            Numbers.significant(term.height(), 4),
            place(term));
  }

  private String place(Term term) {
    String across = "x = " + Numbers.significant(term.x(), 4);
    return style.onMap() ? across + ", y = " + Numbers.significant(term.y(), 4) : across;
  }

  /** Whether the equation has such a soliton. If not, the user is told why. */
  boolean allows(Term term) {
    Problem problem = lab.problem();
    Message objection =
        problem == null ? Message.of("view.mendFirst") : Solitons.objection(problem, term);
    if (objection != null) {
      lab.notices().show(NOTICE, Notice.info(objection));
    }
    return objection == null;
  }

  private void examine() {
    recognised = null;
    Problem problem = lab.problem();
    barren =
        inUse.getAsBoolean()
            && style.mayLack()
            && problem != null
            && Solitons.areImpossible(problem);
    lab.notices().clear(NOTICE);
  }

  private void read() {
    if (inUse.getAsBoolean()) {
      solitons = Solitons.written(lab.scenario());
      recognise();
    }
  }

  private void recognise() {
    Problem problem = lab.problem();
    if (recognised == null && problem != null && !lab.history().isEmpty()) {
      recognised =
          solitons.terms().isEmpty() && !style.onMap()
              ? Solitons.recognise(problem, lab.history().first())
              : List.of();
    }
    if (recognised != null && !recognised.isEmpty()) {
      solitons = Solitons.spelledOut(lab.scenario(), recognised);
    }
  }
}

package solitonlab.ui.tank;

import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.text.Message;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/**
 * Warns when a paddle's sine wave will change its shape. That is physics, and no numerical error.
 */
final class ShapeNote {
  /** A second harmonic shows from this share of the first on. */
  private static final double VISIBLE = 0.05;

  private static final String ID = "tank.noSine";

  private boolean shown;

  private ShapeNote() {}

  static void install(Lab lab) {
    ShapeNote note = new ShapeNote();
    lab.onSetUp(() -> note.update(lab));
    note.update(lab);
  }

  /**
   * A dismissed note stays away until its cause has gone. In a lesson it would give an answer away.
   */
  private void update(Lab lab) {
    Problem problem = lab.problem();
    Water water = problem == null ? null : Water.in(problem.model());
    boolean holds =
        water != null
            && water.secondHarmonic() > VISIBLE
            && !new ViewSettings(lab.scenario()).hidesFuture();
    if (!holds) {
      lab.notices().clear(ID);
    } else if (!shown) {
      lab.notices().show(ID, Notice.warning(Message.of(ID)));
    }
    shown = holds;
  }
}

package solitonlab.scenario.lesson;

import static solitonlab.basin.read.BasinKeys.SOLID;
import static solitonlab.scenario.Scenario.DEFAULT;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Control;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.lesson.Step.Choice;
import solitonlab.scenario.lesson.Step.OwnWords;

/** Three ways to lay out breakwaters, and then the student's own. */
final class HarbourLesson {
  private HarbourLesson() {}

  static Lesson lesson() {
    Scenario bay = Presets.scenario("breakwater");
    return Lesson.named("harbour", Subject.COASTS, 11, 20)
        .step(Choice.B, bay.with(SOLID, "wall(58,50,40,90,3.8)"), DEFAULT)
        .step(
            Choice.C, bay.with(SOLID, "wall(58,78.5,40,90,3.8) + wall(58,21.5,40,90,3.8)"), DEFAULT)
        .step(Choice.A, bay.with(SOLID, "wall(47,60,70,90,3.8) + wall(69,31,50,90,3.8)"), DEFAULT)
        // The game judges her design, and its score goes into her table.
        .step(new OwnWords(), bay.with("view", "measure"), DEFAULT, Control.TOOLS);
  }
}

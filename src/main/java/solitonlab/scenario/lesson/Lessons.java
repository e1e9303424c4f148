package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.text.Strings;

/** The guided lessons, in teaching order. */
public final class Lessons {
  public static final String LESSON = "lesson";
  public static final String STEP = "step";

  /**
   * A lesson's name, then its steps. A step is the letter of the right answer and a link; a line
   * after + goes on with that link, and one after > has the keys that change for the check.
   */
  private static final String TABLE =
      """
      soliton
        c u0=2sech(x)^2&x=-6:22&t=0:4
        > view.crests=on
        b u0=sech(x)^2&x=-65:25&t=0:4&view.x=-30:15
        a u0=6sech(x)^2&x=-6:16&t=0:0.7
        > view.crests=on
      balance
        b u0=2sech(x)^2&eps=0&x=-7:7&t=0:0.1&view.x=-4:4
        c u0=2sech(x)^2&flux=0&x=-70:10&t=0:1&view.x=-25:10
        a u0=2sech(x)^2&x=-6:14&t=0:2
        > view.crests=on
        b u0=height sech(x)^2&p.height=2:1:10&eps=4&x=-6:14&t=0:0.5
        > p.height=8:1:10&view.crests=on
      speed
        c u0=soliton(1,0)+soliton(4,8)&x=-7:23&t=0:1.5
        > view=spacetime&view.crests=on
        a u0=soliton(1,0)&x=-7:19&t=0:0.5
        > u0=soliton(1,0)+soliton(4,8)
        b u0=3sech(x/2)^2&x=-15:35&t=0:3&dt=cfl
        > view=spacetime&view.crests=on
        c u0=-sech(x/1.4)^2&x=-80:15&t=0:3&view.x=-45:15
      collision
        b u0=soliton(8,-9)+soliton(2,-3)&x=-13:13&t=0:1
        > view.crests=on
        c u0=soliton(8,-9)+soliton(2,-3)&x=-13:13&t=0:0.4313
        > view.crests=on
        a u0=tall sech(sqrt(tall/2)(x+9))^2+short sech(sqrt(short/2)(x+3))^2
        + p.tall=8&p.short=2&x=-13:13&t=0:1&method=fourier&cells=256&dt=0.0004
        > compare=p.short:0
        c u0=tall sech(sqrt(tall/2)(x+9))^2+short sech(sqrt(short/2)(x+3))^2
        + p.tall=8&p.short=2&x=-13:13&t=0:1&method=fourier&cells=256&dt=0.0004
        > compare=p.tall:0
      1965
        a preset=zabusky-kruskal&t=0:1/pi
        c preset=zabusky-kruskal
        > view=spacetime
        b preset=recurrence
        > view=spacetime&view.pace=1
      order
        b exact=soliton(2,0)&x=-8:12&t=0:1&scheme=euler&degree=1&cells=256&dt=cfl
        a exact=soliton(2,0)&t=0:0.1&scheme=euler&degree=1&cells=512&dt=cfl
        > view=convergence&view.cells=512&view.levels=4&view.pace=4
        b exact=soliton(2,0)&t=0:0.1&scheme=imex22&degree=1&cells=256&dt=cfl
        > view=convergence&view.cells=128&view.levels=4&view.pace=4
        c exact=soliton(2,0)&t=0:0.1&scheme=imex54&degree=3&cells=32&dt=cfl
        > view=convergence&view.cells=32&view.levels=4&view.pace=4
      implicit
        c flux=0&u0=cos(kx)&p.k=1&x=0:2pi&t=0:2pi&method=fourier&cells=64&dt=0.01
        > p.k=2&view=probe&view.probe=0&view.pace=1
        b u0=soliton(2,0)&t=0:1&method=leapfrog&cells=160&dt=0.0005
        > cells=320
        c exact=soliton(2,0)&t=0:0.1&method=leapfrog&cells=128
        > view=convergence&view.cells=128&view.levels=3&view.pace=4
        a exact=soliton(2,0)&t=0:1&cells=32&dt=cfl
        > view=convergence&view.cells=32&view.levels=3&view.pace=4
      """;

  private static final List<Lesson> ALL = read();

  private Lessons() {}

  public static List<Lesson> all() {
    return ALL;
  }

  public static @Nullable Lesson named(String name) {
    for (Lesson lesson : ALL) {
      if (lesson.name().equals(name)) {
        return lesson;
      }
    }
    return null;
  }

  /** The step that a scenario's keys name: without a number, its lesson's first. */
  public static @Nullable Step stepOf(Scenario scenario) {
    Lesson lesson = named(scenario.get(LESSON));
    String number = scenario.has(STEP) ? scenario.get(STEP) : "1";
    for (Step step : lesson == null ? List.<Step>of() : lesson.steps()) {
      if (number.equals(Integer.toString(step.number()))) {
        return step;
      }
    }
    return null;
  }

  /** A link that names a step but no simulation stands for that step's, under its own keys. */
  public static Scenario completed(Scenario scenario) {
    Step step = stepOf(scenario);
    if (step == null || !scenario.solved().equals(Scenario.DEFAULT)) {
      return scenario;
    }
    Scenario whole = step.setup();
    for (String key : scenario.keys()) {
      whole = whole.with(key, scenario.get(key));
    }
    return whole;
  }

  private static List<Lesson> read() {
    List<Lesson> lessons = new ArrayList<>();
    for (String line : Strings.split(TABLE.replace("\n  + ", "&").replace("\n  > ", ">"), '\n')) {
      if (line.startsWith(" ")) {
        Lesson lesson = lessons.get(lessons.size() - 1);
        List<String> links = Strings.split(line.substring(4) + ">", '>');
        int right = Step.LETTERS.indexOf(line.charAt(2));
        int number = lesson.steps().size() + 1;
        lesson.steps().add(new Step(lesson.name(), number, right, links.get(0), links.get(1)));
      } else if (!line.isEmpty()) {
        lessons.add(new Lesson(line, new ArrayList<>()));
      }
    }
    return lessons;
  }
}

package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.lesson.LessonClaims.numbers;
import static solitonlab.ui.tank.coast.CoastScores.litres;
import static solitonlab.ui.tank.coast.CoastScores.with;

import java.util.List;
import java.util.stream.Stream;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.setup.Defence;

/** As {@link LessonClaims}, for the lesson on a coast. */
final class CoastClaims {
  /** In litres: a centimetre of water in the village. */
  private static final double ALMOST_DRY = 200;

  private CoastClaims() {}

  static double[] coast(Step step) {
    Scenario undefended = LessonClaims.outcome("coast", 1);
    double open = litres(undefended);
    Water water = Water.in(Setup.of(step.outcome()).problem().model());
    switch (step.number()) {
      case 1:
        return numbers(litres(step.setup()), water.level(), open);
      case 2:
        assertTrue(water.bed().at(30, 0, 0) < water.level() - 1, "under water");
        assertTrue(foamOverReef(step.outcome()) > 2 * foamOverReef(undefended), "they break there");
        return numbers(litres(step.outcome()), open);
      case 3:
        assertTrue(litres(with(undefended, Defence.DIKE)) < ALMOST_DRY);
        assertTrue(litres(step.outcome()) > open / 2);
        return numbers(litres(step.outcome()));
      default:
        List<Defence> enough =
            Stream.of(Defence.values())
                .filter(kind -> litres(with(step.setup(), kind)) < ALMOST_DRY)
                .toList();
        assertEquals(List.of(Defence.SEAWALL), enough);
        int price = enough.get(0).price();
        return numbers(water.level(), price, price, litres(with(step.setup(), Defence.DIKE)));
    }
  }

  private static double foamOverReef(Scenario scenario) {
    SampledRun film = LessonClaims.film(scenario);
    Water water = Water.in(film.setup().problem().model());
    return film.frames().stream()
        .mapToDouble(frame -> water.section(frame, new double[] {34}).foam()[0])
        .sum();
  }
}

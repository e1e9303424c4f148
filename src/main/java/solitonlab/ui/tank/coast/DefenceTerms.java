package solitonlab.ui.tank.coast;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.Outline;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.WaveFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankKeys;
import solitonlab.tank.setup.Defence;
import solitonlab.text.Numbers;

/**
 * The defences that are terms of a scenario's formulas, and edits that keep the rest of the text.
 */
final class DefenceTerms {
  static final int MOST = 8;

  /** The term runs from its plus sign, if it has one, to its last bracket. */
  record Built(Defence kind, double place, Span term, Span argument) {}

  private final Scenario scenario;
  private final List<Built> built = new ArrayList<>();

  DefenceTerms(Scenario scenario) {
    this.scenario = scenario;
    KeyReader reader = Setup.lenientReader(scenario);
    Scope scope = WaveFormulas.allNames(reader, scenario.model());
    for (String key : List.of(TankKeys.BOTTOM.key(), TankKeys.FRICTION.key())) {
      String text = scenario.get(key);
      int end = 0;
      for (Outline.Term term :
          Mistakes.orElse(List.<Outline.Term>of(), () -> Outline.terms(text, scope))) {
        for (Defence kind : Defence.values()) {
          if (kind.word().equals(term.function())
              && kind.key().equals(key)
              && term.arguments().size() == 1) {
            Span argument = term.arguments().get(0);
            double place =
                Mistakes.orElse(Double.NaN, () -> reader.constants().number(argument.of(text)));
            if (Double.isFinite(place)) {
              built.add(new Built(kind, place, new Span(end, term.span().to()), argument));
            }
          }
        }
        end = term.span().to();
      }
    }
  }

  /** The defences in the bed's formula, in their order there, and then the marshes. */
  List<Built> list() {
    return built;
  }

  /** The index of the last of a kind, or -1. */
  int lastOf(Defence kind) {
    int last = built.size() - 1;
    while (last >= 0 && built.get(last).kind() != kind) {
      last--;
    }
    return last;
  }

  int price() {
    int price = 0;
    for (Built defence : built) {
      price += defence.kind().price();
    }
    return price;
  }

  /** Adds a defence, and removes the first if there would be too many. */
  Scenario add(Defence kind, double place) {
    Scenario roomy = built.size() < MOST ? scenario : remove(0);
    return roomy.with(
        kind.key(), roomy.get(kind.key()) + " + " + kind.word() + "(" + written(place) + ")");
  }

  Scenario move(int index, double place) {
    String key = built.get(index).kind().key();
    return scenario.with(
        key, built.get(index).argument().replaced(scenario.get(key), written(place)));
  }

  Scenario remove(int index) {
    String key = built.get(index).kind().key();
    String rest = built.get(index).term().replaced(scenario.get(key), "").trim();
    return scenario.with(
        key, rest.isEmpty() ? "0" : rest.startsWith("+") ? rest.substring(1).trim() : rest);
  }

  private static String written(double place) {
    return Numbers.significant(place, 7);
  }
}

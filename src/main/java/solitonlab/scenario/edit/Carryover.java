package solitonlab.scenario.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Side;
import solitonlab.model.Carrier;
import solitonlab.model.FieldSpec;
import solitonlab.model.Problem;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;

/** Tells the edits that can act on a running wave from those that need a new start. */
public final class Carryover {
  private Carryover() {}

  /** The first key whose change needs a new start, or "" if there is none. */
  public static String obstacle(Scenario before, Problem running, Scenario after, Setup setup) {
    Problem wanted = setup.problem();
    if (!after.model().equals(before.model()) || !(setup.discretization() instanceof Carrier)) {
      return Models.KEY;
    }
    if (!wanted.domain().x().range().equals(running.domain().x().range())) {
      return Setting.X.key();
    }
    if (!rangeOf(wanted.domain().y()).equals(rangeOf(running.domain().y()))) {
      return "y";
    }
    if (wanted.start() != running.start() || wanted.end() != running.end()) {
      return Setting.T.key();
    }
    List<String> start = startKeys(before);
    start.addAll(startKeys(after));
    if (KeptStart.isIn(before, after)) {
      start.clear();
    }
    List<String> scheme = new ArrayList<>();
    for (Setting setting : after.settings()) {
      if (setting.section() == Setting.Section.SCHEME) {
        scheme.add(setting.key());
      }
      boolean fixed = start.contains(setting.key()) || scheme.contains(setting.key());
      if (fixed && !after.get(setting).equals(before.get(setting))) {
        return setting.key();
      }
    }
    return fixedParameter(before, after, start, scheme);
  }

  /** A changed parameter that the scheme uses, or that only the start does. */
  private static String fixedParameter(
      Scenario before, Scenario after, List<String> start, List<String> scheme) {
    List<Parameter> old = Parameter.all(before);
    for (Parameter parameter : Parameter.all(after)) {
      boolean same = false;
      for (Parameter was : old) {
        same |= was.name().equals(parameter.name()) && was.value() == parameter.value();
      }
      if (!same) {
        List<String> users = usersOf(after, parameter.key());
        for (FieldSpec field : after.fields()) {
          // An exact solution is the start too, where that is left out.
          if (users.remove(field.exactKey()) && !after.has(field.key())) {
            users.add(field.key());
          }
        }
        if (!Collections.disjoint(users, scheme)
            || (!users.isEmpty() && start.containsAll(users))) {
          return parameter.key();
        }
      }
    }
    return "";
  }

  /** The keys that could not be read without a parameter, or without one that depends on it. */
  private static List<String> usersOf(Scenario scenario, String parameterKey) {
    List<String> users = new ArrayList<>();
    for (String key : Setup.mistakes(scenario.without(parameterKey)).keySet()) {
      users.addAll(Scenario.isParameterKey(key) ? usersOf(scenario, key) : List.of(key));
    }
    return users;
  }

  private static List<String> startKeys(Scenario scenario) {
    List<String> keys = Edits.startKeys(scenario);
    keys.add(Setting.DATA.key());
    return keys;
  }

  private static List<Interval> rangeOf(@Nullable Side side) {
    return side == null ? List.of() : List.of(side.range());
  }
}

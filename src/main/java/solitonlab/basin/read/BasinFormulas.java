package solitonlab.basin.read;

import java.util.LinkedHashMap;
import java.util.Map;
import solitonlab.basin.setup.PieceKind;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Domain;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.water.WaterReading;

/** Reads a basin's formulas of place, each with the pieces that belong in it. */
record BasinFormulas(KeyReader reader, Domain domain, double start) {
  /** A formula that may not depend on the time. */
  PlaneFormula fixed(Setting setting) {
    PlaneFormula formula = moving(setting);
    if (formula.restMoves()) {
      reader.mistakes().add(setting.key(), "basin.moving");
    }
    return formula;
  }

  PlaneFormula moving(Setting setting) {
    String key = setting.key();
    boolean isBed = setting.equals(BasinKeys.BOTTOM);
    PlaneFormula standIn = new PlaneFormula(key, new Expression.Constant(isBed ? -1 : 0));
    if (setting.equals(BasinKeys.SOLID) && !reader.keys().has(key)) {
      return standIn;
    }
    return reader
        .mistakes()
        .attempt(
            key,
            standIn,
            () -> {
              PlaneFormula formula =
                  new PlaneFormula(key, FormulaParser.parse(reader.keys().get(key), scope(key)));
              if (setting.equals(BasinKeys.FRICTION)) {
                WaterReading.checkRoughness(formula, domain);
              } else if (!setting.equals(BasinKeys.SOLID)) {
                WaveFormulas.tried(formula, domain, start);
              }
              return formula;
            });
  }

  /** The names that this key's formula may use. A piece of another key is refused by name. */
  Scope scope(String key) {
    Map<String, Definition> pieces = new LinkedHashMap<>();
    for (PieceKind kind : PieceKind.values()) {
      pieces.put(
          kind.word(),
          kind.key().equals(key)
              ? kind.definition(domain, start)
              : WaterReading.onlyIn(kind.key(), kind.word()));
    }
    return reader.waveScope().withFunctions(pieces);
  }
}

package solitonlab.pipe;

import java.util.List;
import java.util.Map;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.print.MathNode;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.model.Discretization;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.ResolutionReader;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Setting.Kind;
import solitonlab.model.read.Setting.Section;
import solitonlab.model.read.Vocabulary;
import solitonlab.numerics.Interval;

/** The keys of model=pipe. */
final class PipeReader implements ModelReader {
  private static final Setting SPEED = new Setting("sound", "340", Kind.NUMBER, Section.EQUATION);
  private static final Setting START =
      new Setting("p0", "0", Kind.FORMULA, Section.WAVE).essential();

  @Override
  public List<String> names() {
    return List.of("pipe");
  }

  @Override
  public List<Setting> settings() {
    return List.of(START, Setting.X, Setting.T, SPEED, Setting.CELLS, Setting.DT, Setting.CFL);
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(List.of(), Map.of());
  }

  @Override
  public EquationIdentity identify(KeyReader reader) {
    return new EquationIdentity(reader.keys().get(SPEED), "", false);
  }

  @Override
  public List<FieldSpec> fields(KeyTexts keys) {
    return List.of(PipeModel.PRESSURE, PipeModel.FLOW);
  }

  @Override
  public List<NamedMethod> methods(KeyTexts keys) {
    return List.of(PipeDiscretization.LINEAR);
  }

  @Override
  public Discretization read(KeyReader reader) {
    double speed = reader.number(SPEED);
    Interval times = reader.times();
    Profile rest = (x, y, t) -> 0;
    Scope scope = reader.waveScope();
    Profile start =
        reader
            .mistakes()
            .attempt(
                "p0",
                rest,
                () -> new FormulaProfile(FormulaParser.parse(reader.keys().get(START), scope)));
    Problem problem =
        new Problem(
            new PipeModel(speed),
            new Domain(reader.side("x", Ends.WALLS), null),
            times.from(),
            times.to(),
            List.of(
                new Field(PipeModel.PRESSURE, start, null), new Field(PipeModel.FLOW, rest, null)));
    ResolutionReader resolution = new ResolutionReader(reader);
    List<Integer> cells = resolution.cells(1);
    return new PipeDiscretization(
        problem, speed, cells.isEmpty() ? 200 : cells.get(0), resolution.stepRule(problem));
  }

  @Override
  public List<MathNode> typeset(KeyReader reader) {
    MathNode left = MathNode.of("msub", MathNode.name("p"), MathNode.name("tt"));
    MathNode speed = MathNode.of("msup", MathNode.name("c"), MathNode.number("2"));
    MathNode right = MathNode.of("msub", MathNode.name("p"), MathNode.name("xx"));
    return List.of(MathNode.of("math", left, MathNode.operator("="), speed, right));
  }
}

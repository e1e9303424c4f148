package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;

class EditsTest {
  private static Scenario scenario(String link) {
    return Link.read(link).accepted();
  }

  private static SolitonTerms terms(String u0) {
    return SolitonTerms.of(Scenario.DEFAULT.with("u0", u0));
  }

  @Test
  void listsOnlyThePlainSolitonsOfTheOutermostSum() {
    assertEquals(
        List.of(new Term(2, -5, 0), new Term(0.5, Math.PI, 0)),
        terms("soliton(2,-5) + 2soliton(1,0) - soliton(3,1) + Soliton[1/2, pi]").list());
    assertEquals(List.of(), terms("soliton(2,-5)+(").list());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 'soliton(1.235,-4)'",
    "sin(x) + 1;, 'sin(x) + 1 + soliton(1.235,-4)'",
    "|x|<2, '(|x|<2)+soliton(1.235,-4)'"
  })
  void addsATerm(String before, String after) {
    assertEquals(after, terms(before).add(new Term(1.23456, -4, 0)).get("u0"));
  }

  @Test
  void movesAndDeletesWithoutTouchingTheRest() {
    SolitonTerms terms = terms("soliton(1/3, 2) - 0.1sin(x) + soliton(2, 2pi)");
    assertEquals(
        "soliton(1/3, -7.5) - 0.1sin(x) + soliton(2, 2pi)",
        terms.replace(0, new Term(1.0 / 3, -7.5, 0)).get("u0"));
    assertEquals("- 0.1sin(x) + soliton(2, 2pi)", terms.remove(0).get("u0"));
    assertEquals("soliton(1/3, 2) - 0.1sin(x)", terms.remove(1).get("u0"));
    assertEquals("0", terms("soliton(1,0)").remove(0).get("u0"));
  }

  @Test
  void draggingATermWithAParameterMovesItsSlider() {
    Scenario moved =
        SolitonTerms.of(scenario("u0=soliton(h,0,1)&p.h=1:0:5&y=-9:9"))
            .replace(0, new Term(3, 0, 2));
    assertEquals(scenario("u0=soliton(h,0,2)&p.h=3:0:5&y=-9:9"), moved);
  }

  @Test
  void aTypedExactSolutionOutlastsTypingAndAGestureThatTakesItIsNoticed() {
    Scenario known = scenario("exact=2sech(x-4t)^2");
    for (String halfTyped : List.of("2", "2sech(", "2sech(x)", "2/cosh(x)^2")) {
      assertTrue(Edits.set(known, "u0", halfTyped).has("exact"), halfTyped);
    }
    assertFalse(Edits.set(scenario("preset=two-solitons"), "u0", "3sech(x)^2").has("exact"));
    assertTrue(Edits.losesOwnExact(known, SolitonTerms.of(known).add(new Term(1, 5, 0))));
    assertFalse(Edits.losesOwnExact(known, Edits.set(known, "exact", "")));
    assertEquals(scenario("u0=2sech(x-4t)^2"), Edits.set(known, "exact", ""));
  }

  @Test
  void aChangeOfEquationDropsAStockSolutionButNotTheUsersOwn() {
    assertFalse(Edits.set(scenario("preset=two-solitons"), "eps", "2").has("exact"));
    assertTrue(Edits.set(scenario("preset=two-solitons"), "cells", "64").has("exact"));
    assertTrue(Edits.set(scenario("exact=sin(x+t)"), "flux", "0").has("exact"));
  }

  @Test
  void removingAFieldOrAnAxisTakesItsFluxAlong() {
    assertEquals(Scenario.DEFAULT, Edits.set(scenario("v0=1&fluxv=u&exactv=1"), "v0", ""));
    assertEquals(Scenario.DEFAULT, Edits.set(scenario("y=0:1&fluxy=u"), "y", ""));
  }

  @Test
  void slidersKeepTheirEndsAndExponentsStayWhole() {
    Scenario scenario = NewSlider.add(scenario("flux=a u^p/p&p.p=3:2:6&p.k=2"), "a", Double.NaN);
    List<Parameter> all = Parameter.all(scenario);
    assertEquals(
        List.of(
            new Parameter("p", 3, 2, 6, true),
            new Parameter("k", 2, 2, 2, false),
            new Parameter("a", 1, 0, 5, false)),
        all);
    assertEquals(0.01, all.get(2).step(), 1e-17);
    assertEquals("0.3:0:5", all.get(2).set(scenario, 0.1 + 0.2).get("p.a"));
  }

  @ParameterizedTest
  @CsvSource({"8:0:2pi, 3:0:8", "-1:0:2pi, 3:-1:2pi", "2pi:0:2pi, 3:0:2pi"})
  void aValueTypedBeyondItsRangeStaysWithinReach(String typed, String slid) {
    Scenario scenario = scenario("p.a=" + typed);
    assertEquals(slid, Parameter.all(scenario).get(0).set(scenario, 3).get("p.a"));
  }
}

package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.analysis.measure.Overtopping;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Remedies;
import solitonlab.text.English;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.RunPlan;

class AccuracyJobTest {
  private static List<AccuracyReading> readings(Scenario scenario, boolean estimates) {
    return Jobs.packets(new AccuracyRequest(RunPlan.of(scenario), estimates, Double.NaN)).stream()
        .map(AccuracyReading::read)
        .toList();
  }

  private static List<Warning> warnings(Scenario scenario) {
    return readings(scenario, false).stream()
        .flatMap(reading -> reading.warnings().stream())
        .toList();
  }

  /** With -Dstudy.print the runs are listed, as in docs/numerics/verification.md. */
  @Test
  void theEstimateIsWithinAFactorOfFiveAtEveryFrame() {
    List<Double> finalErrors = new ArrayList<>();
    for (HiddenExact run : HiddenExact.ALL) {
      List<Frame> frames = Jobs.frames(run.hidden());
      List<AccuracyReading> readings = readings(run.hidden(), true);
      assertEquals(
          frames.stream().map(Frame::time).toList(),
          readings.stream().map(AccuracyReading::time).toList());
      Problem known = Setup.of(run.revealed()).problem();
      double truth = 0;
      double ratio = 0;
      List<Double> ratios = new ArrayList<>();
      // In the first steps the error is still growing from nothing.
      for (int i = frames.size() / 10; i < frames.size(); i++) {
        truth = Errors.inPictureAgainst(known, frames.get(i));
        ratio = readings.get(i).error() / truth;
        ratios.add(ratio);
        assertFalse(readings.get(i).isExact());
      }
      finalErrors.add(truth);
      String line =
          "%s %s: true %.1e, ratio %.2f (%.2f to %.2f)"
              .formatted(
                  run.solution(),
                  run.settings(),
                  truth,
                  ratio,
                  Collections.min(ratios),
                  Collections.max(ratios));
      if (System.getProperty("study.print") != null) {
        System.out.println(line);
      }
      assertTrue(Collections.min(ratios) > 0.2 && Collections.max(ratios) < 5, line);
    }
    assertTrue(finalErrors.stream().filter(error -> error >= 1e-6 && error <= 1e-1).count() >= 20);
    for (int decade = -6; decade < -1; decade++) {
      int wanted = decade;
      assertTrue(
          finalErrors.stream().anyMatch(error -> Math.floor(Math.log10(error)) == wanted),
          "1e" + decade);
    }
  }

  @Test
  void theTrueErrorGivesWayToAnEstimateOnceTheWaveWraps() {
    Scenario scenario = Jobs.scenario("exact=2sech(x-4t)^2&t=0:3&cells=40&dt=cfl");
    List<AccuracyReading> readings = readings(scenario, true);
    AccuracyReading alarm =
        readings.stream()
            .filter(reading -> Warning.spoilExact(reading.warnings()))
            .findFirst()
            .orElseThrow();
    // sech²(10 - 4t) reaches 0.002 at t = 1.55.
    assertEquals(1.55, alarm.time(), 0.02);
    readings.forEach(reading -> assertEquals(reading.time() < alarm.time(), reading.isExact()));
    List<Frame> frames = Jobs.frames(scenario);
    Problem periodic = Setup.of(scenario.with("exact", "2sech(mod(x-4t+10,20)-10)^2")).problem();
    assertEquals(
        1,
        readings.get(readings.size() - 1).error()
            / Errors.against(periodic, frames.get(frames.size() - 1)),
        0.2);
  }

  @Test
  void withoutEstimatesThereIsNoError() {
    readings(Jobs.scenario("cells=32&t=0:0.05"), false)
        .forEach(reading -> assertTrue(Double.isNaN(reading.error())));
  }

  @ParameterizedTest
  @CsvSource({
    "u0=sech(50x)^2&cells=16&t=0:1e-9&dt=cfl, warning.coarseData, remedy.autoCells",
    "flux=0&x=0:2pi&u0=sin(x)+0.05sin(40x)&cells=24&t=0:0.5, warning.coarseData, remedy.fourier",
    "u0=x&t=0:0.0001&dt=cfl, warning.seam, remedy.taper",
    "u0=2sech(x-8)^2&t=0:0.01&dt=cfl, warning.seamNarrow, remedy.widen",
    "exact=2sech(x-4t)^2&t=0:2&cells=96&dt=cfl, warning.exactWrapped, remedy.widen",
    "preset=zabusky-kruskal&cells=48&dt=cfl, warning.coarseSolution, remedy.autoCells",
    "flux=u^2/2&eps=0&nu=0.05&u0=sin(x)&x=0:2pi&cells=16&dt=cfl, warning.coarseSolution, remedy.cells"
  })
  void eachWarningComesOnceAndItsRemedyEndsIt(String link, String id, String label) {
    Scenario scenario = Jobs.scenario(link);
    List<Warning> warnings = warnings(scenario);
    assertEquals(List.of(id), warnings.stream().map(warning -> warning.message().id()).toList());
    assertEquals(label, Remedies.label(warnings.get(0), English.TEXTS).id());
    assertEquals(List.of(), warnings(Remedies.apply(scenario, warnings.get(0).remedy())));
  }

  /** By Ritter, t(2c - x/t)³/27g has passed the place x behind a dam. */
  @ParameterizedTest
  @CsvSource({"1, 20, 3", "1, 60, 8", "0.04, 30, 5", "25, 40, 10"})
  void theCountsEstimateIsWithinAFactorOfThree(double depth, int cells, double depthsBehind) {
    double speed = Math.sqrt(9.81 * depth);
    double time = 8 * depth / speed;
    double line = depthsBehind * depth;
    String link =
        "model=shallow&bottom=0&eta0=%s(x<0)&x=%s:%s&t=0:%s&cells=%s"
            .formatted(depth, -20 * depth, 20 * depth, time, cells);
    Scenario dam = Jobs.scenario(link);
    List<Frame> frames = Jobs.frames(dam);
    double counted =
        new Overtopping(Setup.of(dam).problem(), line, frames.get(0))
            .until(frames.get(frames.size() - 1));
    double error = Math.abs(counted - time * Math.pow(2 * speed - line / time, 3) / (27 * 9.81));
    List<PacketReader> packets = Jobs.packets(new AccuracyRequest(RunPlan.of(dam), true, line));
    double estimate =
        AccuracyReading.read(packets.get(packets.size() - 1)).gaps().get(Overtopping.NAME);
    assertTrue(estimate > error / 3 && estimate < 3 * error, estimate + " for " + error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme=euler&degree=1&cells=200", "cells=48", "dt=0.02&cells=48"})
  void makingItMoreAccurateGainsADigit(String settings) {
    Scenario scenario = Jobs.scenario("exact=2sech(x-4t)^2&t=0:0.2&" + settings);
    Scenario better = Remedies.moreAccurate(scenario, Jobs.frames(scenario).get(0).grid());
    List<AccuracyReading> before = readings(scenario, false);
    List<AccuracyReading> after = readings(better, false);
    assertTrue(after.get(after.size() - 1).error() < before.get(before.size() - 1).error() / 10);
  }
}

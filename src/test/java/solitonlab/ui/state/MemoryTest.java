package solitonlab.ui.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

class MemoryTest {
  private static final String HUGE = "y=-10:10&cells=340";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells=2000",
        "cells=6000&degree=1",
        "cells=800&degree=8",
        "cells=2000&scheme=euler",
        "cells=2000&v0=0.1",
        "cells=2000&viscosity=entropy",
        "method=fourier&cells=6000",
        "method=leapfrog&cells=6000",
        "y=-10:10&cells=32",
        "y=-10:10&cells=24&degree=4",
        "y=-10:10&cells=96&degree=1",
        "y=-10:10&cells=96&method=fourier",
        "model=sgn&cells=1500",
        "model=shallow&cells=1500",
        "model=sgn&y=-10:10&cells=200",
        "model=shallow&y=-10:10&cells=200"
      })
  void theBytesPerNodeAreThoseOfTheRunsObjects(String link) throws IllegalAccessException {
    Setup setup = Link.setup(link + "&dt=2e-12&t=0:3e-12");
    Simulation run = setup.simulation();
    run.step();
    run.step();
    double measured = heldBytes(run) / run.state().grid().size();
    assertEquals(1, measured / setup.discretization().bytesPerNode(), 0.2, measured + " bytes");
  }

  @Test
  void aLargeRunWaitsAndThenRunsAsItIs() {
    TestLab bench = new TestLab(HUGE);
    assertEquals("cells", bench.lab.mistake().key());
    assertEquals(0, bench.workers.started());
    bench.lab.memoryQuestion().actions().get(1).effect().run();
    assertNull(bench.lab.mistake());
    assertEquals(1, bench.workers.started());
    assertEquals("340", bench.lab.scenario().get("cells"));

    bench.lab.edit(bench.lab.scenario().with("eps", "2"));
    assertNull(bench.lab.memoryQuestion(), "it was agreed to");
    bench.lab.edit(bench.lab.scenario().with("compare", "scheme:euler"));
    assertNotNull(bench.lab.memoryQuestion(), "this is more");
    assertNull(bench.lab.problem());
  }

  @ParameterizedTest
  @CsvSource({
    HUGE + ", memory.coarser",
    "y=-10:10&cells=340x100, memory.coarser",
    "model=sgn&x=0:8&y=0:8&cells=800, memory.coarser",
    "cells=80000, memory.coarser",
    "model=sgn&cells=60000, memory.coarser",
    "y=-10:10&cells=80&compare=degree:4;degree:2;limiter:none, memory.coarser",
    "y=-10:10&view=convergence&view.cells=40, memory.alone",
    "y=-10:10&compare=cells:340, memory.alone"
  })
  void theOfferFitsAndIsNotNeedlesslyCoarse(String link, String label) {
    Lab lab = new TestLab(link).lab;
    Notice.Action offer = lab.memoryQuestion().actions().get(0);
    assertEquals(label, offer.label().id());
    offer.effect().run();
    assertNull(lab.mistake());
    double share = MemoryEstimate.bytes(lab.scenario()) / MemoryGate.LIMIT_BYTES;
    assertTrue(share <= 1 && (share > 0.6 || !lab.scenario().has("cells")), "" + share);
  }

  @Test
  void whatIsPassedAtAGlanceIsWithinTheLimit() {
    String heaviest = "cells=499&degree=8&t=0:inf&compare=cfl:0.1;cfl:0.2;cfl:0.3";
    for (String link : List.of(heaviest + "&v0=1", heaviest + "&model=sgn")) {
      assertFalse(MemoryEstimate.mayBeLarge(Link.read(link).scenario()));
      assertTrue(MemoryEstimate.bytes(Link.read(link).scenario()) < MemoryGate.LIMIT_BYTES, link);
    }
    for (Preset preset : Presets.all()) {
      assertTrue(MemoryEstimate.bytes(preset.scenario()) < MemoryGate.LIMIT_BYTES, preset.name());
    }
  }

  /** Of all that an object can reach, with 24 bytes for each object besides its numbers. */
  private static double heldBytes(Object root) throws IllegalAccessException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(root));
    double bytes = 0;
    while (!waiting.isEmpty()) {
      Object next = waiting.remove();
      if (!seen.add(next)) {
        continue;
      }
      bytes += 24;
      if (next instanceof Object[] array) {
        Stream.of(array).filter(Objects::nonNull).forEach(waiting::add);
      } else if (next instanceof Collection<?> collection) {
        collection.stream().filter(Objects::nonNull).forEach(waiting::add);
      } else if (next.getClass().isArray()) {
        bytes +=
            (next instanceof double[] ? 8.0 : next instanceof int[] ? 4 : 1)
                * Array.getLength(next);
      }
      for (Class<?> type = next.getClass();
          type.getName().startsWith("solitonlab.") || type.getName().startsWith("org.ejml.");
          type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          field.setAccessible(true);
          if (!Modifier.isStatic(field.getModifiers())
              && !field.getType().isPrimitive()
              && field.get(next) != null) {
            waiting.add(field.get(next));
          }
        }
      }
    }
    return bytes;
  }
}

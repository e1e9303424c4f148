package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Curve;
import solitonlab.model.Discretization;
import solitonlab.model.Stepper;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class TankStepperTest {
  @Test
  void aStepAllocatesNothing() {
    Setup setup =
        Link.setup(
            "model=sgn&alpha=1.159&friction=0.02&bottom=x/8-0.5+0.01sin(t)&paddle=0.1sin(2t)&eta0=soliton(0.6,-5)&cells=40");
    Discretization tank = setup.discretization();
    Stepper stepper = tank.stepper(tank.start(tank.meshControl().initial()));
    stepper.step(0, 0.01);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int step = 1; step <= 100; step++) {
      stepper.step(0.01 * step, Math.min(0.01, stepper.stableStep()));
    }
    assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / 100, 8, "bytes a step");
  }

  /** Water that starts with a speed at a wall is stopped over the length d/√3, as by a blow. */
  @Test
  void aWallStopsACurrentWithinADepth() {
    TankRun run = new TankRun("model=sgn&vel0=0.1&t=0:0&cells=80");
    Curve velocity = run.readout().curve(run.first, TankFields.VELOCITY, 0);
    for (double distance : new double[] {0, 0.3, 1, 10}) {
      assertEquals(
          0.1 * (1 - Math.exp(-Math.sqrt(3) * distance)), velocity.value(10 - distance), 1e-5);
    }
  }
}

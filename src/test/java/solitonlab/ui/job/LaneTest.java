package solitonlab.ui.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.jobs.Job;
import solitonlab.worker.jobs.Outbox;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

class LaneTest {
  private final FakeWorkers workers = new FakeWorkers(Counting::new);
  private final Lanes lanes = new Lanes(workers);
  private final Lane lane = lanes.create();

  /** Sends the numbers from one given to another; 13 is a mistake and 666 a bug. */
  private static final class Counting implements Job {
    private int next;
    private final int last;

    Counting(PacketReader request) {
      next = request.integer();
      last = request.integer();
    }

    @Override
    public boolean advance(Outbox outbox) {
      if (next == 13) {
        throw new InputException("u0", Message.of("unlucky", "13"));
      }
      if (next == 666) {
        throw new IllegalStateException("bug");
      }
      outbox.send(new PacketWriter().integer(next));
      return next++ < last;
    }

    @Override
    public double progress() {
      return (double) next / last;
    }
  }

  private static final class Ear implements JobListener {
    private final List<Integer> numbers = new ArrayList<>();
    private final List<String> endings = new ArrayList<>();
    private int appetite = Integer.MAX_VALUE;

    @Override
    public void received(PacketReader packet) {
      numbers.add(packet.integer());
    }

    @Override
    public void finished(double seconds) {
      endings.add("finished");
    }

    @Override
    public void restarted() {
      numbers.clear();
    }

    @Override
    public void failed(InputException failure) {
      endings.add(failure.key() + " " + failure.reason().id() + " " + failure.reason().arguments());
    }

    @Override
    public boolean wantsMore() {
      return numbers.size() < appetite;
    }
  }

  private Ear count(int from, int to) {
    Ear ear = new Ear();
    lane.start(() -> new PacketWriter().integer(from).integer(to), ear);
    return ear;
  }

  @Test
  void deliversEverythingInOrderAndEndsOnce() {
    Ear ear = count(100, 399);
    workers.work(500);
    assertEquals(Stream.iterate(100, n -> n + 1).limit(300).toList(), ear.numbers);
    assertEquals(List.of("finished"), ear.endings);
    assertFalse(lane.isBusy());
  }

  @Test
  void nothingIsHeardOfAReplacedJobAndItsWorkerIsKept() {
    Ear old = count(1000, 9000);
    workers.work(3);
    int heard = old.numbers.size();
    Ear skipped = count(20, 30);
    Ear latest = count(1, 3);
    workers.work(20);
    workers.pass(1000);
    assertEquals(heard, old.numbers.size());
    assertEquals(List.of(), skipped.numbers);
    assertEquals(List.of(1, 2, 3), latest.numbers);
    assertEquals(List.of(), old.endings);
    assertEquals(1, workers.started());
  }

  @Test
  void aWorkerStuckInACancelledJobIsReplaced() {
    count(1000, 9000);
    workers.work(2);
    Ear next = count(1, 2);
    workers.pass(1000);
    assertEquals(2, workers.started());
    workers.work(5);
    assertEquals(List.of(1, 2), next.numbers);
  }

  @Test
  void failuresCrossWithTheirCause() {
    Ear mistaken = count(12, 20);
    workers.work(10);
    assertEquals(List.of(12), mistaken.numbers);
    assertEquals(List.of("u0 unlucky [13]"), mistaken.endings);
    Ear buggy = count(666, 667);
    workers.work(10);
    assertEquals(List.of(" job.crashed [bug]"), buggy.endings);
  }

  @Test
  void aDeathFailsTheJobButNotTheLane() {
    Ear first = count(1000, 9000);
    workers.work(2);
    workers.crashLatest();
    assertEquals(List.of(" job.died []"), first.endings);
    Ear second = count(1, 1);
    workers.work(5);
    assertEquals(List.of(1), second.numbers);
  }

  @Test
  void theJobOfADeadWasmWorkerStartsAgainInJavaScriptAsDoAllLaterOnes() {
    workers.offerWasm();
    Ear ear = count(100, 399);
    workers.work(3);
    assertTrue(lane.isWasm() && !ear.numbers.isEmpty());
    workers.crashLatest();
    workers.work(500);
    assertEquals(Stream.iterate(100, n -> n + 1).limit(300).toList(), ear.numbers);
    assertEquals(List.of("finished"), ear.endings);
    assertFalse(lane.isWasm());

    Lane later = lanes.create();
    later.start(() -> new PacketWriter().integer(1).integer(1), ear);
    workers.work(5);
    assertFalse(later.isWasm());
  }

  @Test
  void aJobWaitsForItsListenerAndForTheTabToBeSeen() {
    Ear ear = count(1000, 1999);
    ear.appetite = 1;
    workers.work(500);
    int whenFull = ear.numbers.size();
    assertTrue(whenFull > 0 && whenFull < 50, "heard " + whenFull);
    ear.appetite = Integer.MAX_VALUE;
    lanes.setResting(true);
    workers.work(500);
    assertEquals(whenFull, ear.numbers.size());
    lanes.setResting(false);
    workers.work(500);
    assertEquals(1000, ear.numbers.size());
  }
}

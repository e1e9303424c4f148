package solitonlab.ui.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import solitonlab.worker.jobs.Job;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.WorkerStatus;
import solitonlab.worker.runtime.JobRunner;

/** Workers on the test's own thread, which work only when told to, and a clock to match. */
public final class FakeWorkers implements WorkerHost {
  private record Alarm(int milliseconds, Runnable action) {}

  private final Function<PacketReader, Job> kinds;
  private final List<FakeWorker> workers = new ArrayList<>();
  private final List<Alarm> alarms = new ArrayList<>();
  private boolean wasm;
  private int now;
  private double workerClock;

  public FakeWorkers(Function<PacketReader, Job> kinds) {
    this.kinds = kinds;
  }

  @Override
  public Port open(Consumer<PacketReader> messages, Runnable death) {
    FakeWorker worker = new FakeWorker(packet -> messages.accept(new PacketReader(packet)), death);
    workers.add(worker);
    return worker;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    alarms.add(new Alarm(now + milliseconds, action));
  }

  @Override
  public void giveUpWasm() {
    wasm = false;
  }

  /** From now on, new workers pass for WebAssembly ones. */
  public void offerWasm() {
    wasm = true;
  }

  public int started() {
    return workers.size();
  }

  /** Lets each worker answer up to this many commands. */
  public void work(int slices) {
    for (int slice = 0; slice < slices; slice++) {
      List.copyOf(workers).forEach(FakeWorker::answer);
    }
  }

  /** Lets time pass on the page while the workers say nothing. */
  public void pass(int milliseconds) {
    now += milliseconds;
    List<Alarm> due = alarms.stream().filter(alarm -> alarm.milliseconds() <= now).toList();
    alarms.removeAll(due);
    due.forEach(alarm -> alarm.action().run());
  }

  public void crashAll() {
    for (FakeWorker worker : List.copyOf(workers)) {
      if (worker.alive) {
        worker.death.run();
      }
    }
  }

  public void crashLatest() {
    workers.get(workers.size() - 1).death.run();
  }

  private final class FakeWorker implements Port {
    private final Deque<double[]> commands = new ArrayDeque<>();
    private final Consumer<double[]> messages;
    private final Runnable death;
    private final JobRunner runner;
    private final boolean runsWasm = wasm;
    private boolean loaded;
    private boolean alive = true;

    FakeWorker(Consumer<double[]> messages, Runnable death) {
      this.messages = messages;
      this.death = death;
      this.runner = new JobRunner(kinds, messages, () -> workerClock += 0.001);
    }

    void answer() {
      if (alive && !loaded) {
        loaded = true;
        messages.accept(new WorkerStatus.Ready(runsWasm).write());
      } else if (alive && !commands.isEmpty()) {
        runner.receive(commands.remove());
      }
    }

    @Override
    public void post(double[] command) {
      commands.add(command);
    }

    @Override
    public boolean isWasm() {
      return runsWasm;
    }

    @Override
    public void terminate() {
      alive = false;
    }
  }
}

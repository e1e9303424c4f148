package solitonlab.worker.runtime;

import solitonlab.worker.jobs.JobKinds;
import solitonlab.worker.protocol.MessageBatch;

/** A worker that runs the jobs as JavaScript, for browsers that cannot run the module. */
public final class ScriptWorker {
  private ScriptWorker() {}

  public static void start() {
    MessageBatch answers = WorkerScope.newBatch();
    JobRunner runner = new JobRunner(JobKinds::start, answers::add, WorkerScope::seconds);
    WorkerScope.listen(WorkerScope.serving(runner::receive, answers, false));
  }
}

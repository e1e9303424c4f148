package solitonlab.worker.runtime;

import solitonlab.worker.jobs.JobKinds;
import solitonlab.worker.protocol.MessageBatch;

/**
 * A worker that runs jobs as JavaScript: always the import, and every other job if the WebAssembly
 * module cannot run.
 */
public final class ScriptWorker {
  private ScriptWorker() {}

  public static void start() {
    MessageBatch answers = WorkerScope.newBatch();
    JobRunner runner = new JobRunner(JobKinds::startOrImport, answers::add, WorkerScope::seconds);
    WorkerScope.listen(WorkerScope.serving(runner::receive, answers, false));
  }
}

package solitonlab.worker;

/** A worker that runs the jobs as JavaScript, for browsers that cannot run the module. */
public final class ScriptWorker {
  private ScriptWorker() {}

  public static void start() {
    Parcel answers = WorkerScope.newParcel();
    JobRunner runner = new JobRunner(JobKinds::start, answers::add, WorkerScope::seconds);
    WorkerScope.listen(WorkerScope.serving(runner::receive, answers, false));
  }
}

package solitonlab.worker.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.kdv.KdvMethods;
import solitonlab.kdv.imex.Stage;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.kdv.scattering.SolitonForecast;
import solitonlab.model.Frame;
import solitonlab.model.Norm;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.model.Warning;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.importing.Columns;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Labels;
import solitonlab.scenario.importing.Purpose;
import solitonlab.scenario.study.StudyReport;
import solitonlab.solver.Meter;
import solitonlab.text.Message;
import solitonlab.worker.jobs.JobKinds;
import solitonlab.worker.kdv.ForecastMessage;
import solitonlab.worker.kdv.ForecastRequest;
import solitonlab.worker.kdv.StepMessage;
import solitonlab.worker.kdv.StepRequest;

/** Every message between the page and a worker reads back as it was written. */
class RoundTripTest {
  private static final Message MESSAGE = Message.of("an.id", "ü, 𝛼", "");
  private static final Failure FAILURE = new Failure("dt", MESSAGE);
  private static final Side RING = new Side(-1, 2, Ends.JOINED);
  private static final Frame PLANE =
      frame(new Grid(Axis.elements(RING, 4, 2), Axis.fourier(RING, 5)));
  private static final Frame GRADED =
      frame(
          new Grid(
              Axis.graded(new Ends(Ends.End.OPEN, Ends.End.WALL), new double[] {0, 1, 5}, 3),
              null));

  private static final TimedChange CHANGE =
      new TimedChange(1.5, "b=2", List.of(Touch.wave(1, 2, 3), Touch.CALM));
  private static final RunPlan PLAN =
      new RunPlan("a=1", new State(1, 2, GRADED.grid(), rows(7)), "c=3", List.of(CHANGE));
  private static final Meter GAUGES = new Meter(List.of(1.0, 2.0));
  private static final SeriesRows ROWS = new SeriesRows(GAUGES, rows(4));

  /** A message, and what comes of writing and reading it. */
  private record Trip(Object sent, Object received) {}

  private static Frame frame(Grid grid) {
    return new Frame(0.5, 7, grid, rows(grid.size()), rows(3)[0]);
  }

  private static double[][] rows(int length) {
    Random random = new Random(length);
    return new double[][] {random.doubles(length).toArray(), random.doubles(length).toArray()};
  }

  private static <T> Trip trip(
      T sent, Function<T, PacketWriter> write, Function<PacketReader, ?> read) {
    PacketReader packet = new PacketReader(write.apply(sent).number(42).toArray());
    Trip trip = new Trip(sent, read.apply(packet));
    assertEquals(42, packet.number(), "the reader stops where the writer did");
    return trip;
  }

  private static Stream<Trip> requests() {
    return Stream.<JobRequest>of(
            new FramesRequest(PLAN, 3, true, 2, List.of(GAUGES)),
            new SolveRequest(
                "a=1",
                16,
                rows(2)[0],
                rows(2)[1],
                new double[] {7},
                new double[] {3},
                true,
                List.of(CHANGE)),
            new AccuracyRequest(PLAN, true, 78),
            new StudyRequest("a=1"),
            new CompareRequest(PLAN, List.of(RunPlan.of("b=2", List.of()), PLAN)),
            new StepRequest("a=1", 0.25, PLANE),
            new ImportRequest(
                new byte[] {-1, 0, 127, -128, 5, -6, 7},
                Map.of(Topic.PLACE_COLUMN, -1),
                Purpose.REAL_WATER),
            new ForecastRequest("a=1"))
        .map(request -> trip(request, JobRequest::write, JobKinds::read));
  }

  private static Stream<Trip> statuses() {
    return Stream.of(
            new WorkerStatus.Ready(true),
            new WorkerStatus.Unfinished(0.5, 2),
            new WorkerStatus.Finished(3),
            new WorkerStatus.Failed(FAILURE),
            new WorkerStatus.Idle())
        .map(
            status -> {
              PacketReader packet = new PacketReader(status.write());
              return new Trip(status, WorkerStatus.read(packet.integer(), packet));
            });
  }

  private static Stream<Trip> changes() {
    return Stream.of(
        trip(CHANGE, change -> change.write(new PacketWriter()), TimedChange::read),
        trip(PLAN, plan -> plan.write(new PacketWriter()), RunPlan::read),
        trip(ROWS, rows -> rows.write(new PacketWriter()), SeriesRows::read),
        trip(
            new Amendment(3, List.of(CHANGE), List.of(GAUGES, Meter.INVARIANTS)),
            Amendment::write,
            Amendment::read));
  }

  private static Stream<Trip> answers() {
    Warning warning = new Warning(Warning.Kind.SHOCK, MESSAGE, Map.of("cells", "8"));
    Stage stage = new Stage(rows(1), rows(2), rows(3), rows(4), rows(5));
    StudyReport.Row row =
        new StudyReport.Row(StudyReport.State.FAILED, 1, 2, 3, 4, Double.NaN, 6, true);
    StudyReport.Block block =
        new StudyReport.Block(KdvMethods.IMEX33, RING.range(), 9, 3, List.of(row), MESSAGE);
    Function<PacketReader, CompareProgress> news =
        packet -> CompareProgress.read(packet, run -> new FrameReader());
    return Stream.of(
        trip(FAILURE, failure -> failure.write(new PacketWriter()), Failure::read),
        trip(
            new FrameMessage(GRADED, 4, 5, List.of(ROWS), PLAN.resumed()),
            message -> message.writeAfter(null),
            packet -> FrameMessage.read(packet, new FrameReader())),
        trip(
            new AccuracyReading(1, 2, true, Map.of("runup", 0.25), List.of(warning)),
            AccuracyReading::write,
            AccuracyReading::read),
        trip(new CompareProgress(1, 2, 3, 4, PLANE, null), CompareProgress::write, news),
        trip(
            ImportMessage.of(
                new ImportedProfile(
                    null,
                    rows(2)[0],
                    rows(2)[1],
                    new Columns(-1, 2),
                    new Labels("", "η (cm)", "u"),
                    List.of(MESSAGE))),
            ImportMessage::write,
            ImportMessage::read),
        trip(
            new ImportMessage(null, Topic.DECIMAL_MARK, MESSAGE, List.of(new Option(3, MESSAGE))),
            ImportMessage::write,
            ImportMessage::read),
        trip(CompareProgress.failed(2, FAILURE.exception()), CompareProgress::write, news),
        trip(
            new StepMessage(
                new StepAnatomy(
                    1, StepAnatomy.Prediction.LIMITED, rows(6), rows(7), List.of(stage))),
            StepMessage::write,
            StepMessage::read),
        trip(
            new ForecastMessage(
                new SolitonForecast(1, List.of(new SolitonForecast.Soliton(2, 3)), "why")),
            ForecastMessage::write,
            ForecastMessage::read),
        trip(
            new StudyMessage(
                new StudyReport(
                    true, StudyReport.Truth.WRAPPED, new Norm("L1", "a.b"), List.of(block))),
            StudyMessage::write,
            StudyMessage::read),
        trip(
            new Solution(
                1,
                2,
                3,
                4,
                rows(2)[0],
                rows(2)[1],
                Map.of("runup", 5.0),
                Map.of("x", rows(3)[0]),
                rows(4),
                List.of(MESSAGE)),
            Solution::write,
            Solution::read));
  }

  static List<Trip> trips() {
    return Stream.of(requests(), statuses(), changes(), answers()).flatMap(trips -> trips).toList();
  }

  @ParameterizedTest(name = "message {index}")
  @MethodSource("trips")
  void readsBackTheSame(Trip trip) {
    assertEquals(contents(trip.sent()), contents(trip.received()));
  }

  @Test
  void everyRecordOfTheProtocolMakesATrip() {
    Set<String> records =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackagesOf(Protocol.class, StepRequest.class)
                .stream()
                .filter(JavaClass::isRecord)
                .map(JavaClass::getName)
                .collect(Collectors.toSet());
    assertEquals(
        records,
        trips().stream().map(trip -> trip.sent().getClass().getName()).collect(Collectors.toSet()));
  }

  /** A value as nested lists, since a record compares its arrays by identity. */
  private static Object contents(Object value) {
    if (value instanceof Record) {
      return Stream.of(value.getClass().getRecordComponents())
          .map(part -> contents(read(part, value)))
          .toList();
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    } else if (value instanceof byte[] bytes) {
      return Arrays.toString(bytes);
    } else if (value instanceof Object[] rows) {
      return contents(List.of(rows));
    } else if (value instanceof Map<?, ?> map) {
      return List.of(List.copyOf(map.keySet()), contents(List.copyOf(map.values())));
    }
    return value instanceof List<?> list
        ? list.stream().map(RoundTripTest::contents).toList()
        : value;
  }

  private static Object read(RecordComponent part, Object owner) {
    try {
      return part.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}

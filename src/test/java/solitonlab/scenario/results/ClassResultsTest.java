package solitonlab.scenario.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.FrozenFiles;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.English;
import solitonlab.text.Texts;

/** The table is the one that a teacher would make by hand. */
class ClassResultsTest {
  private static final Course FIRST = Quiz.FIRST;

  private static ClassResults table(HandIn... handIns) {
    List<ClassResults> all = ClassResults.of(List.of(handIns), English.TEXTS);
    assertEquals(1, all.size());
    return all.get(0);
  }

  /** Each as "name score answer answer …", with a star on what was given to another version. */
  private static List<String> rows(ClassResults results) {
    List<String> rows = new ArrayList<>();
    for (Student student : results.students()) {
      List<Column.Cell> cells = results.cells(student.latest());
      ClassResults.Score score = results.score(cells);
      StringBuilder row =
          new StringBuilder(student.latest().name() + " " + score.right() + "/" + score.marked());
      cells.forEach(
          cell ->
              row.append(' ')
                  .append(cell.reply().inWords())
                  .append(cell.isOfOtherVersion() ? "*" : ""));
      rows.add(row.toString().trim());
    }
    return rows;
  }

  private static List<Column.Change> changes(ClassResults results) {
    return results.columns().stream().map(Column::change).toList();
  }

  @Test
  void theLatestHandInCountsInWhateverOrderTheyCome() {
    HandIn early = Quiz.handIn(FIRST, "a", "ana", "2");
    HandIn late = Quiz.handIn(FIRST, "a", "Ana Núñez", "2", "4");
    for (ClassResults results : List.of(table(early, late), table(late, early))) {
      assertEquals(List.of("Ana Núñez 2/2 Faster 4"), rows(results));
      assertEquals(List.of(early), results.students().get(0).earlier());
      assertEquals(1, results.columns().get(0).count("2"));
    }
  }

  @Test
  void namesakesWithTheSameAnswersAreTwo() {
    ClassResults results =
        table(
            Quiz.handIn(FIRST, "a", "Sam", "1"),
            Quiz.handIn(FIRST, "b", "sam ", "1"),
            Quiz.handIn(FIRST, "c", "Tom", "1"));
    assertEquals(3, results.columns().get(0).count("1"));
    assertEquals(
        List.of(true, true, false), results.students().stream().map(results::hasNamesake).toList());
  }

  @Test
  void whoGoesOnWithAnothersWorkDoesNotTakeHerPlace() {
    ClassResults results =
        table(Quiz.handIn(FIRST, "a", "Ana", "2"), Quiz.handIn(FIRST, "a", "Ben", "2", "4"));
    assertEquals(List.of("Ana 1/2 Faster", "Ben 2/2 Faster 4"), rows(results));
    assertEquals(List.of("Ana"), results.othersOnWork(results.students().get(1)));
  }

  @Test
  void aCorrectedLetterKeepsOneTableInTheNewWords() {
    Course corrected = Quiz.corrected("fastr", "faster", "option: Slower", "option: Slowe");
    ClassResults results =
        table(Quiz.handIn(corrected, "b", "Ben", "1"), Quiz.handIn(FIRST, "a", "Ana", "1", "4"));
    assertEquals(List.of("Ana 1/2 Slowe* 4", "Ben 0/2 Slowe"), rows(results));
    assertEquals("Is a taller wave faster?", results.columns().get(0).asked().quote());
    assertEquals(2, results.columns().get(0).count("1"));
    assertEquals(
        List.of(Column.Change.CHANGED, Column.Change.NONE, Column.Change.NONE), changes(results));
  }

  @Test
  void aCorrectedSolutionMarksEveryone() {
    Course corrected = Quiz.corrected("right: 2", "right: 1", "value: 4", "value: 5");
    ClassResults results =
        table(
            Quiz.handIn(FIRST, "a", "Ana", "1", "5"), Quiz.handIn(corrected, "b", "Ben", "2", "4"));
    assertEquals(List.of("Ana 2/2 Slower* 5*", "Ben 0/2 Faster 4"), rows(results));
  }

  @Test
  void anAnswerToAnotherQuestionKeepsItsOwnMarkAndIsCountedApart() {
    Course corrected = Quiz.corrected("taller", "lower", "right: 2", "right: 1");
    ClassResults results =
        table(Quiz.handIn(FIRST, "a", "Ana", "2"), Quiz.handIn(corrected, "b", "Ben", "2"));
    assertEquals(List.of("Ana 1/1 Faster*", "Ben 0/1 Faster"), rows(results));
    assertEquals(1, results.columns().get(0).count("2"));
    assertEquals(1, results.columns().get(0).countOutdated());
  }

  @Test
  void aQuestionThatIsReplacedInheritsNoAnswerEvenIfItsSolutionReadsTheSame() {
    Course replaced =
        Quiz.corrected(
            "Is a taller wave fastr?",
            "What does deep water make it?",
            "How fast is it?",
            "How fast is it now?",
            "unit: m/s",
            "unit: km/h",
            "Why?",
            "Explain dispersion.");
    ClassResults results =
        table(
            Quiz.handIn(FIRST, "a", "Ana", "2", "4", "Ducks"),
            HandIn.answerKey(replaced.edition(), replaced.questions()));
    assertEquals(List.of(1, 1, 1), results.columns().stream().map(Column::countOutdated).toList());
    assertEquals(1, results.students().size());
  }

  @Test
  void optionsAndStepsAreFollowedWhereTheyMove() {
    Course corrected =
        Quiz.corrected(
            "option: Slower\noption: Faster\nright: 2", "option: Faster\noption: Slower\nright: 1",
            "title: Monday", "title: Monday\nstep: Ready?\nkey: ready\nquestion: text",
            "question: text\nend", "question: none\nend");
    ClassResults results =
        table(
            Quiz.handIn(FIRST, "a", "Ana", "2", "4", "Height"),
            Quiz.handIn(corrected, "b", "Ben", "Yes", "1", "9"));
    assertEquals(List.of("Ana 2/2  Faster* 4 Height", "Ben 1/2 Yes Faster 9"), rows(results));
    assertEquals(2, results.columns().get(1).count("1"));
    assertEquals(
        List.of(
            Column.Change.ADDED, Column.Change.CHANGED, Column.Change.NONE, Column.Change.REMOVED),
        changes(results));
    assertEquals(List.of(1, 2, 3, 4), results.columns().stream().map(Column::number).toList());
  }

  @Test
  void aLessonsTableIsInTheTeachersLanguage() throws IOException {
    Texts spanish =
        Texts.parse(Files.readString(Path.of("src/main/resources/texts/es.properties")));
    HandIn first = Quiz.handIn(Course.of(Lessons.named("soliton"), spanish), "a", "Abril", "3");
    HandIn second =
        Quiz.handIn(Course.of(Lessons.named("soliton"), English.TEXTS), "b", "Ben", "3");
    ClassResults results = table(first, second);
    assertEquals("What is a soliton?", results.title());
    assertEquals(
        List.of("Abril 1/3 Travel on without changing", "Ben 1/3 Travel on without changing"),
        rows(results));
    assertEquals("¿Qué es un solitón?", ClassResults.of(List.of(second), spanish).get(0).title());
  }

  @Test
  void twoActivitiesWithOneTitleGetFilesOfTheirOwn() {
    List<HandIn> handIns =
        List.of(
            Quiz.handIn(FIRST, "a", "Ana"),
            Quiz.handIn(Course.of(FIRST.activity().copy()), "a", "Ana"));
    assertEquals(
        List.of("(2) Monday", "Monday"),
        ClassResults.of(handIns, English.TEXTS).stream().map(ClassResults::title).toList());
  }

  @Test
  void aHandInOfFormat1SharesTheTableOfItsCorrectedActivity() throws IOException {
    Course old = FrozenFiles.activity(1);
    HandIn handIn = FrozenFiles.handIn(1);
    String edited = ActivityText.write(old.activity().edited("Walls", old.activity().steps()));
    Course corrected = Course.read(edited.replace("Will it climb", "Does it climb"));
    ClassResults results = table(handIn, Quiz.handIn(corrected, "b", "Student B", "2", "0.65"));
    assertEquals(
        List.of("Student A 1/2 No* 0.7 Two\nlines", "Student B 2/2 Yes 0.65"), rows(results));
    assertEquals(1, results.columns().get(0).count("1"));
  }
}

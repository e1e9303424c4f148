package solitonlab.scenario.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import solitonlab.scenario.activity.AskedQuestion;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Texts;

/** The hand-ins for one activity, in all of its editions: a row for each student. */
public final class ClassResults {
  private final String title;
  private final String latestTime;
  private final List<Student> students;
  private final List<Column> columns = new ArrayList<>();
  private final Set<String> markedSteps = new HashSet<>();
  private final Map<String, Integer> bearersOfName = new HashMap<>();
  private final Map<String, List<String>> namesOnWork = new HashMap<>();

  /** So many right answers, of so many questions that were put to her and have one. */
  public record Score(int right, int marked) {}

  /** The hand-ins are in the order of time. */
  private ClassResults(String title, List<HandIn> handIns) {
    this.title = title;
    latestTime = handIns.get(handIns.size() - 1).time();
    List<HandIn> work = new ArrayList<>(handIns);
    work.removeIf(HandIn::isAnswerKey);
    students = Student.among(work);
    for (Student student : students) {
      HandIn latest = student.latest();
      bearersOfName.merge(student.plainName(), 1, Integer::sum);
      if (!latest.workId().isEmpty()) {
        namesOnWork.computeIfAbsent(latest.workId(), id -> new ArrayList<>()).add(latest.name());
      }
    }
    List<HandIn> sources = new ArrayList<>();
    students.forEach(student -> sources.add(student.latest()));
    String newest = byEdition(handIns).get(0).edition().revised();
    for (HandIn handIn : handIns) {
      if (handIn.isAnswerKey() && handIn.edition().revised().equals(newest)) {
        sources.add(0, handIn);
      }
    }
    makeColumns(byEdition(sources));
  }

  /**
   * One for each activity, the one with the latest hand-in first. A built-in lesson is in the
   * language of the texts, and activities with the same title are numbered. Answer keys may be
   * among the hand-ins.
   */
  public static List<ClassResults> of(List<HandIn> all, Texts texts) {
    List<HandIn> byTime = new ArrayList<>(all);
    byTime.sort(Comparator.comparing(HandIn::time));
    Map<String, List<HandIn>> byActivity = new LinkedHashMap<>();
    for (HandIn handIn : byTime) {
      byActivity
          .computeIfAbsent(handIn.edition().activityId(), id -> new ArrayList<>())
          .add(handIn);
    }
    List<ClassResults> results = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    byActivity.forEach(
        (id, group) -> {
          Course lesson = Course.builtIn(id, texts);
          if (lesson != null) {
            group.replaceAll(lesson::inOwnWords);
          }
          String own = byEdition(group).get(0).edition().title();
          String title = own.isBlank() ? texts.get("activity.untitled") : own;
          int use = uses.merge(FileNames.of(title, ""), 1, Integer::sum);
          results.add(new ClassResults(use == 1 ? title : "(" + use + ") " + title, group));
        });
    results.sort((a, b) -> b.latestTime.compareTo(a.latestTime));
    return results;
  }

  public String title() {
    return title;
  }

  public List<Student> students() {
    return students;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Any hand-in's answers, such as an earlier one's, column by column. */
  public List<Column.Cell> cells(HandIn handIn) {
    List<Column.Cell> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(Column.Cell.of(handIn, column.asked())));
    return cells;
  }

  public Score score(List<Column.Cell> cells) {
    int right = 0;
    int marked = 0;
    for (Column.Cell cell : cells) {
      Reply reply = cell.reply();
      boolean skipped =
          reply.answer().isEmpty()
              && cell.standing() != Column.Standing.UNASKED
              && markedSteps.contains(reply.asked().stepId());
      right += reply.verdict() == Verdict.RIGHT ? 1 : 0;
      marked += reply.verdict() != Verdict.OPEN || skipped ? 1 : 0;
    }
    return new Score(right, marked);
  }

  public boolean hasNamesake(Student student) {
    return bearersOfName.getOrDefault(student.plainName(), 0) > 1;
  }

  /** The other names under which her work was handed in. */
  public List<String> othersOnWork(Student student) {
    List<String> names =
        new ArrayList<>(namesOnWork.getOrDefault(student.latest().workId(), List.of()));
    names.remove(student.latest().name());
    return names;
  }

  private void makeColumns(List<HandIn> newestFirst) {
    // Only an answer key, or a hand-in that answers a question, knows its solution.
    Map<String, AskedQuestion> versions = new LinkedHashMap<>();
    for (HandIn handIn : newestFirst) {
      for (Reply reply : handIn.replies()) {
        AskedQuestion asked = reply.asked();
        AskedQuestion known = versions.get(asked.stepId());
        if (known == null
            || (known.form().solution().isEmpty() && known.version().equals(asked.version()))) {
          versions.put(asked.stepId(), asked);
        }
      }
    }
    int number = 0;
    for (AskedQuestion asked : versions.values()) {
      Reply current = newestFirst.get(0).reply(asked.stepId());
      number = current == null ? number + 1 : current.step();
      Column column = Column.of(number, asked, current == null, students);
      columns.add(column);
      if (column.isMarked()) {
        markedSteps.add(asked.stepId());
      }
    }
  }

  /** Those of the newest edition first. */
  private static List<HandIn> byEdition(List<HandIn> handIns) {
    List<HandIn> sorted = new ArrayList<>(handIns);
    sorted.sort((a, b) -> b.edition().revised().compareTo(a.edition().revised()));
    return sorted;
  }
}

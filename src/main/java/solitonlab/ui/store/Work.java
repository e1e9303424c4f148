package solitonlab.ui.store;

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
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Identifiers;
import solitonlab.text.Strings;
import solitonlab.text.Timestamps;

/**
 * One student's work on one course, as it is stored. Her name, each answer and each measurement is
 * a small hand-in under a key of its own.
 *
 * @param entries by key
 */
public record Work(String id, Map<String, HandIn> entries) {
  private static final String PREFIX = "answers.";

  /** Stands for the course and for the work where there is no course. No activity has this id. */
  static final String FREE_PLAY = "free-play";

  static final String NAME = "name";

  static String prefix(String courseId) {
    return PREFIX + courseId + ".";
  }

  /** Each version of a question has its own entry, so an edited activity overwrites nothing. */
  static String entryOf(AskedQuestion asked) {
    return "step-" + asked.stepId() + "-" + asked.version();
  }

  /** Sorts after the rows so far. */
  static String newRowEntry() {
    return "row-" + Timestamps.now() + "-" + Identifiers.random();
  }

  /** The works among a course's entries, the last that was touched first. */
  static List<Work> among(String courseId, Map<String, HandIn> entries) {
    Map<String, Work> byId = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          String id = Strings.split(key.substring(prefix(courseId).length()), '.').get(0);
          byId.computeIfAbsent(id, Work::blank).entries.put(key, entry);
        });
    List<Work> works = new ArrayList<>(byId.values());
    works.sort((a, b) -> b.touched().compareTo(a.touched()));
    return works;
  }

  static Work blank(String id) {
    return new Work(id, new LinkedHashMap<>());
  }

  /** Empty until she has given one. */
  public String name() {
    String name = "";
    for (HandIn entry : entries.values()) {
      name = entry.name().isEmpty() ? name : entry.name();
    }
    return name;
  }

  /** The timestamp of the last change; empty if that is not known. */
  public String touched() {
    String latest = "";
    for (HandIn entry : entries.values()) {
      latest = entry.time().compareTo(latest) > 0 ? entry.time() : latest;
    }
    return latest;
  }

  public int answerCount() {
    Set<String> steps = new HashSet<>();
    entries
        .values()
        .forEach(entry -> entry.replies().forEach(reply -> steps.add(reply.asked().stepId())));
    return steps.size();
  }

  /** By key, in the order of measuring. */
  Map<String, Observation> rows() {
    Map<String, Observation> rows = new LinkedHashMap<>();
    entries.forEach((key, entry) -> entry.table().forEach(row -> rows.put(key, row)));
    return rows;
  }

  /** Her answers to any version of a step's question, the earliest first. */
  List<Reply> replies(Course course, String stepId) {
    List<HandIn> byTime = new ArrayList<>(entries.values());
    byTime.removeIf(entry -> entry.reply(stepId) == null);
    byTime.sort(Comparator.comparing(HandIn::time));
    List<Reply> replies = new ArrayList<>();
    byTime.forEach(entry -> replies.addAll(course.inOwnWords(entry).replies()));
    return replies;
  }
}

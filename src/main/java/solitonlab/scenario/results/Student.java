package solitonlab.scenario.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.activity.HandIn;
import solitonlab.text.Spelling;

/** One student's hand-ins for one activity, the latest first. */
public record Student(List<HandIn> handIns) {
  private static final String ACCENTED = "áàâäãåçéèêëíìîïñóòôöõúùûü";
  private static final String PLAIN = "aaaaaaceeeeiiiinooooouuuu";

  /**
   * By name. Hand-ins are one student's if they come from the same work under the same name, of
   * which a part may be left out. Under another name, somebody else has gone on with that work.
   */
  static List<Student> among(List<HandIn> all) {
    List<HandIn> latestFirst = new ArrayList<>(all);
    latestFirst.sort((a, b) -> b.time().compareTo(a.time()));
    List<Student> students = new ArrayList<>();
    Map<String, List<Student>> byWork = new HashMap<>();
    for (HandIn handIn : latestFirst) {
      List<Student> candidates = byWork.computeIfAbsent(handIn.workId(), id -> new ArrayList<>());
      Student author = null;
      for (Student candidate : candidates) {
        author = author == null && candidate.mayBeCalled(handIn.name()) ? candidate : author;
      }
      if (author == null) {
        author = new Student(new ArrayList<>());
        students.add(author);
        if (!handIn.workId().isEmpty()) {
          candidates.add(author);
        }
      }
      author.handIns.add(handIn);
    }
    students.sort(
        Comparator.comparing(Student::plainName).thenComparing(student -> student.latest().time()));
    return students;
  }

  /** The one that counts. */
  public HandIn latest() {
    return handIns.get(0);
  }

  public List<HandIn> earlier() {
    return handIns.subList(1, handIns.size());
  }

  /** Without capitals, accents and spare spaces. */
  String plainName() {
    return String.join(" ", words(latest().name()));
  }

  private boolean mayBeCalled(String name) {
    List<String> own = words(latest().name());
    List<String> other = words(name);
    return own.containsAll(other) || other.containsAll(own);
  }

  private static List<String> words(String name) {
    List<String> words = Spelling.words(name);
    for (int i = 0; i < ACCENTED.length(); i++) {
      int letter = i;
      words.replaceAll(word -> word.replace(ACCENTED.charAt(letter), PLAIN.charAt(letter)));
    }
    return words;
  }
}

package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.read.Constants;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.text.EnumWords;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** The hand-ins for one activity, by name. */
public record ClassResults(List<HandIn> handIns) {
  public static final int MOST_HAND_INS = 500;

  /** One for each activity, in the order of their first hand-ins. */
  public static List<ClassResults> of(List<HandIn> all) {
    Map<String, List<HandIn>> byActivity = new LinkedHashMap<>();
    for (HandIn handIn : all) {
      byActivity.computeIfAbsent(handIn.activityId(), id -> new ArrayList<>()).add(handIn);
    }
    List<ClassResults> results = new ArrayList<>();
    for (List<HandIn> group : byActivity.values()) {
      group.sort(Comparator.comparing(handIn -> Strings.lowerCase(handIn.name())));
      results.add(new ClassResults(group));
    }
    return results;
  }

  public String title() {
    return handIns.get(0).title();
  }

  /** For each step that anyone was asked, the first such reply. */
  public List<HandIn.Reply> questions() {
    List<HandIn.Reply> questions = new ArrayList<>();
    for (int step = 1; step <= Activity.MOST_STEPS; step++) {
      List<HandIn.Reply> replies = replies(step);
      if (!replies.isEmpty()) {
        questions.add(replies.get(0));
      }
    }
    return questions;
  }

  /** How many gave this answer: for a choice, the option's number. */
  public int count(int step, String answer) {
    List<HandIn.Reply> replies = replies(step);
    replies.removeIf(reply -> !reply.answer().equals(answer));
    return replies.size();
  }

  public int count(int step, Verdict verdict) {
    List<HandIn.Reply> replies = replies(step);
    replies.removeIf(reply -> reply.verdict() != verdict);
    return replies.size();
  }

  /** How many of the questions anyone got right or wrong. */
  public int judgedCount() {
    List<HandIn.Reply> judged = questions();
    judged.removeIf(
        question ->
            count(question.step(), Verdict.RIGHT) + count(question.step(), Verdict.WRONG) == 0);
    return judged.size();
  }

  /** A row for each student: name, right answers, and each step's answer and verdict. */
  public TextTable answers() {
    List<HandIn.Reply> questions = questions();
    List<String> header = new ArrayList<>(List.of("name", "right"));
    for (HandIn.Reply question : questions) {
      header.add("answer " + question.step() + ": " + question.question());
      header.add("verdict " + question.step());
    }
    TextTable table = new TextTable(header);
    for (HandIn handIn : handIns) {
      List<String> row = new ArrayList<>(List.of(handIn.name(), "" + handIn.count(Verdict.RIGHT)));
      for (HandIn.Reply question : questions) {
        HandIn.Reply reply = handIn.reply(question.step());
        row.add(reply == null ? "" : cell(reply));
        row.add(EnumWords.of(reply == null ? Verdict.OPEN : reply.verdict()));
      }
      table.add(row);
    }
    return table;
  }

  /** A row for each measurement, after the name of who made it. */
  public TextTable measurements() {
    TextTable table = new TextTable(after("name", Observation.header()));
    for (HandIn handIn : handIns) {
      handIn.table().forEach(row -> table.add(after(handIn.name(), row.cells())));
    }
    return table;
  }

  /** A number goes in without its unit, so that a spreadsheet can work with it. */
  private static String cell(HandIn.Reply reply) {
    boolean isNumber = reply.options().isEmpty() && reply.verdict() != Verdict.OPEN;
    String text = reply.answer().replace(',', '.');
    for (int length = text.length();
        isNumber && length > 0 && length <= Question.LONGEST_NUMBER;
        length--) {
      double value = Constants.numberOrNaN(text.substring(0, length));
      if (Double.isFinite(value)) {
        return Numbers.significant(value, 10);
      }
    }
    return reply.inWords();
  }

  private List<HandIn.Reply> replies(int step) {
    List<HandIn.Reply> replies = new ArrayList<>();
    for (HandIn handIn : handIns) {
      HandIn.Reply reply = handIn.reply(step);
      if (reply != null) {
        replies.add(reply);
      }
    }
    return replies;
  }

  private static List<String> after(String first, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    return cells;
  }
}

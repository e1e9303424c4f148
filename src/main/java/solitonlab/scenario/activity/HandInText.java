package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.EnumWords;
import solitonlab.text.Escapes;
import solitonlab.text.Strings;

/** Writes and reads a hand-in as {@link Lines}, and finds hand-ins in pasted text. */
public final class HandInText {
  private static final String KIND = "hand-in";

  private HandInText() {}

  public static String write(HandIn handIn) {
    Lines lines = new Lines(KIND).add("name", handIn.name());
    lines.add("activity", handIn.activityId()).add("title", handIn.title());
    for (HandIn.Reply reply : handIn.replies()) {
      lines.add("step", "" + reply.step()).add("question", reply.question());
      reply.options().forEach(option -> lines.add("option", option));
      lines.add("answer", reply.answer()).add("verdict", EnumWords.of(reply.verdict()));
    }
    handIn.table().forEach(row -> lines.add("measured", row.write()));
    return lines.text();
  }

  /** Throws an {@link InputException} that names the cause. */
  public static HandIn read(String text) {
    Reader reader = new Reader();
    Lines.read(text, KIND).forEach(reader::take);
    return new HandIn(reader.id, reader.title, reader.name, reader.replies, reader.table);
  }

  /** The text of each hand-in among links and files' contents, unread. */
  public static List<String> find(String pasted) {
    List<String> found = new ArrayList<>();
    StringBuilder file = null;
    for (String line : Strings.split(pasted, '\n')) {
      if (Lines.isOfKind(line, KIND)) {
        addIfAny(found, file);
        file = new StringBuilder();
      }
      if (file == null) {
        addLinks(found, line);
      } else {
        file.append(line).append('\n');
      }
      if (line.trim().equals("end")) {
        addIfAny(found, file);
        file = null;
      }
    }
    addIfAny(found, file);
    return found;
  }

  /** The name on a hand-in that may be damaged; empty if it is lost. */
  public static String nameIn(String text) {
    for (String line : Strings.split(text, '\n')) {
      if (line.startsWith("name:")) {
        return Strings.excerpt(line.substring("name:".length()).trim());
      }
    }
    return "";
  }

  private static void addIfAny(List<String> found, @Nullable StringBuilder file) {
    if (file != null) {
      found.add(file.toString());
    }
  }

  /** Mail filters wrap a link in one of their own, and escape it once more. */
  private static void addLinks(List<String> found, String line) {
    String plain = Escapes.decode(line);
    String mark = HandIn.KEY + "=";
    for (int at = plain.indexOf(mark); at >= 0; at = plain.indexOf(mark, at + 1)) {
      int end = at + mark.length();
      while (end < plain.length() && Lines.isDigit(plain.charAt(end))) {
        end++;
      }
      found.add(Lines.unpacked(plain.substring(at + mark.length(), end)));
    }
  }

  /** Collects the lines of a hand-in. A reply is whole at its verdict. */
  private static final class Reader {
    private final List<HandIn.Reply> replies = new ArrayList<>();
    private final List<Observation> table = new ArrayList<>();
    private List<String> options = new ArrayList<>();
    private String id = "";
    private String title = "";
    private String name = "";
    private int step;
    private String question = "";
    private String answer = "";

    void take(Lines.Entry entry) {
      switch (entry.name()) {
        case "name" -> name = entry.within(HandIn.LONGEST_NAME);
        case "activity" -> id = entry.within(Activity.LONGEST_TITLE);
        case "title" -> title = entry.within(Activity.LONGEST_TITLE);
        case "step" -> step = entry.upTo(Activity.MOST_STEPS);
        case "question" -> question = entry.within(ActivityStep.LONGEST_TEXT);
        case "option" -> options.add(entry.within(Question.LONGEST_OPTION));
        case "answer" -> answer = entry.within(ActivityStep.LONGEST_TEXT);
        case "verdict" -> endReply(entry);
        case "measured" -> table.add(Observation.read(entry));
        default -> throw entry.damaged();
      }
      if (options.size() > Question.MOST_OPTIONS || table.size() > Observation.MOST) {
        throw entry.damaged();
      }
    }

    private void endReply(Lines.Entry entry) {
      if (step <= (replies.isEmpty() ? 0 : replies.get(replies.size() - 1).step())) {
        throw entry.damaged();
      }
      replies.add(new HandIn.Reply(step, question, options, answer, entry.among(Verdict.values())));
      options = new ArrayList<>();
      question = "";
      answer = "";
    }
  }
}

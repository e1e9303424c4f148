package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.EnumWords;
import solitonlab.text.Escapes;
import solitonlab.text.InputException;
import solitonlab.text.Strings;

/** Writes and reads a hand-in as {@link Lines}, and finds hand-ins in pasted text. */
public final class HandInText {
  private static final String KIND = "hand-in";

  private HandInText() {}

  public static String write(HandIn handIn) {
    HandIn.Edition edition = handIn.edition();
    Lines lines = new Lines(KIND, 2).add("name", handIn.name());
    lines.addUnlessEmpty("work", handIn.workId()).addUnlessEmpty("time", handIn.time());
    lines.add("activity", edition.activityId()).addUnlessEmpty("revised", edition.revised());
    lines.add("title", edition.title());
    for (Reply reply : handIn.replies()) {
      AskedQuestion asked = reply.asked();
      lines
          .add("step", "" + asked.step())
          .add("key", asked.stepId())
          .add("question", asked.quote());
      lines.addUnlessEmpty("version", asked.version()).addUnlessEmpty("problem", asked.problem());
      QuestionLines.write(lines, "kind", asked.form());
      lines.add("answer", reply.answer()).add("verdict", EnumWords.of(reply.verdict()));
    }
    handIn.table().forEach(row -> lines.add("measured", row.write()));
    return lines.text();
  }

  /** Throws an {@link InputException} that names the cause. */
  public static HandIn read(String text) {
    Reader reader = new Reader();
    Lines.read(text, KIND).forEach(reader::take);
    return reader.handIn();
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
    private final List<Reply> replies = new ArrayList<>();
    private final List<Observation> table = new ArrayList<>();
    private ReplyReader reply = new ReplyReader();
    private String activityId = "";
    private String revised = "";
    private String title = "";
    private String workId = "";
    private String time = "";
    private String name = "";

    void take(Lines.Entry entry) {
      switch (entry.name()) {
        case "name" -> name = entry.within(HandIn.LONGEST_NAME);
        case "work" -> workId = entry.identifier();
        case "time" -> time = entry.timestamp();
        case "activity" -> activityId = entry.within(Activity.LONGEST_TITLE);
        case "revised" -> revised = entry.timestamp();
        case "title" -> title = entry.within(Activity.LONGEST_TITLE);
        case "verdict" -> endReply(entry);
        case "measured" -> table.add(Observation.read(entry));
        default -> reply.take(entry);
      }
      if (table.size() > Observation.MOST) {
        throw entry.damaged();
      }
    }

    HandIn handIn() {
      return new HandIn(
          new HandIn.Edition(activityId, revised, title), workId, time, name, replies, table);
    }

    private void endReply(Lines.Entry entry) {
      Reply read = reply.marked(entry.among(Verdict.values()));
      if (read.step() <= (replies.isEmpty() ? 0 : replies.get(replies.size() - 1).step())
          || handIn().reply(read.asked().stepId()) != null) {
        throw entry.damaged();
      }
      replies.add(read);
      reply = new ReplyReader();
    }
  }

  /** Collects the lines of one reply. */
  private static final class ReplyReader {
    private final QuestionLines form = new QuestionLines("kind");
    private int step;
    private String key = "";
    private String quote = "";
    private String version = "";
    private String problem = "";
    private String answer = "";

    void take(Lines.Entry entry) {
      switch (entry.name()) {
        case "step" -> step = entry.upTo(Activity.MOST_STEPS);
        case "key" -> key = entry.identifier();
        case "question" -> quote = entry.within(ActivityStep.LONGEST_TEXT);
        case "version" -> version = entry.identifier();
        case "problem" -> problem = entry.identifier();
        case "answer" -> answer = entry.within(ActivityStep.LONGEST_TEXT);
        default -> form.take(entry);
      }
    }

    Reply marked(Verdict verdict) {
      String stepId = key.isEmpty() ? Integer.toString(step) : key;
      return new Reply(
          new AskedQuestion(step, stepId, quote, form.read(), version, problem), answer, verdict);
    }
  }
}

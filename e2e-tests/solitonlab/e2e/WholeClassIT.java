package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.Quiz;

/** A class of 30 on the page, against the table that their teacher would make by hand. */
class WholeClassIT extends BrowserTest {
  private static final List<String> OPTIONS = List.of("Slower", "Faster");

  /**
   * What one student does.
   *
   * @param choice 0 for the wrong option, 1 for the right one
   * @param speed right from 3.8 to 4.2
   */
  private record Pupil(String name, int choice, String speed, String words) {
    static Pupil number(int number) {
      // The 10th and the 16th are namesakes, with the same answers.
      String name =
          number == 10 || number == 16 ? "Student Twin" : "Student %02d".formatted(number);
      return new Pupil(name, number % 2, number % 3 == 0 ? "5" : "4.1", "Reason " + number % 6);
    }

    int right() {
      return choice + (speed.equals("5") ? 0 : 1);
    }

    String csv() {
      return "\"%s\",%d,\"%s\",\"%s\",%s,\"%s\",\"%s\",\"open\""
          .formatted(
              name,
              right(),
              OPTIONS.get(choice),
              choice == 1 ? "right" : "wrong",
              speed,
              speed.equals("5") ? "wrong" : "right",
              words);
    }
  }

  private final List<Pupil> pupils = IntStream.rangeClosed(1, 30).mapToObj(Pupil::number).toList();
  private final List<String> mails = new ArrayList<>();

  @Test
  @Tag("thorough")
  void theTableIsTheOneThatSheWouldMakeByHand() throws IOException {
    LabPage teacher = open(School.STILL, School.link(Quiz.FIRST));
    String first = School.link(Quiz.FIRST);

    // One hands in too early, and again when she has finished. Another is half done for now.
    LabPage hasty = choose(open(School.STILL, first), pupils.get(0));
    mails.add(School.handIn(hasty, "student 01"));
    finish(hasty.click("#lesson-back"), pupils.get(0));
    LabPage slow = choose(open(School.STILL, first), pupils.get(1));
    finish(choose(open(School.STILL, first + "&lang=es"), pupils.get(2)), pupils.get(2));
    LabPage shared = open(School.STILL, first);
    finish(choose(shared, pupils.get(3)), pupils.get(3));
    pupils.subList(4, 15).forEach(pupil -> takeOver(shared, first, pupil));

    teacher
        .click("#open-lessons", "#teach-current", "#handout-correct")
        .fill("#editor-text", "Is a taller wave faster?");
    String corrected =
        teacher.click("#editor-done").locator("#handout-link").inputValue().split("#")[1];
    slow.go(corrected).click("#claim-works button");
    assertTrue(slow.drawn().text("#lesson-changed").contains("Your answer stands"));
    finish(slow.click("#lesson-next"), pupils.get(1));
    LabPage other = open(School.STILL, corrected);
    finish(choose(other, pupils.get(15)), pupils.get(15));
    pupils.subList(16, 30).forEach(pupil -> takeOver(other, corrected, pupil));

    Collections.shuffle(mails, new Random(30));
    School.collect(School.openTable(teacher.click("#handout .close")), String.join("\n", mails));
    check(teacher);
  }

  private void check(LabPage teacher) throws IOException {
    List<Pupil> register = pupils.stream().sorted(Comparator.comparing(Pupil::name)).toList();
    teacher
        .expect("#class-results h3", "Monday")
        .expect(School.NAMES, register.stream().map(Pupil::name).toArray(String[]::new))
        .expect(
            ".student td:nth-child(2)",
            register.stream().map(pupil -> pupil.right() + "/2").toArray(String[]::new))
        .expect(".count", "15Slower", "15Faster", "20right", "10wrong")
        .expect(".changes p", "Question 1 was changed. Some got: “Is a taller wave fastr?”")
        .expect(".student:has(th button) .name", "Student 01")
        .expect(".student:has(.doubt) .name", "Student Twin", "Student Twin");
    teacher.click(".student th button").expect(".earlier:visible td:nth-child(2)", "1/2");
    Axe axe = new Axe(teacher);
    axe.audit(".earlier");
    assertEquals(List.of(), axe.violations());
    List<String> csv = Files.readAllLines(Downloads.byClicking(teacher, ".answers"));
    assertEquals(
        register.stream().map(Pupil::csv).toList(),
        csv.stream().skip(1).map(row -> row.replaceFirst(",\"20\\d\\d-.*", "")).toList());
  }

  /** In the same tab, where the last student has left her work on show. */
  private void takeOver(LabPage lab, String link, Pupil pupil) {
    lab.link();
    lab.go(link).locator("#claim").waitFor();
    assertFalse(lab.locator("#lesson-result").isVisible());
    finish(choose(lab.click("#claim-begin"), pupil), pupil);
  }

  private static LabPage choose(LabPage lab, Pupil pupil) {
    return lab.click("#lesson-choices button >> nth=" + pupil.choice(), "#lesson-next");
  }

  private void finish(LabPage lab, Pupil pupil) {
    assertEquals("", lab.locator("#lesson-number").inputValue());
    lab.fill("#lesson-number", pupil.speed() + " m s^-1").click("#lesson-send", "#lesson-next");
    assertEquals("", lab.locator("#lesson-words").inputValue());
    mails.add(School.handIn(lab.fill("#lesson-words", pupil.words()), pupil.name()));
  }
}

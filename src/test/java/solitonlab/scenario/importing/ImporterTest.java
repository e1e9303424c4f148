package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** Every spelling of one small profile must give that profile. */
class ImporterTest {
  static final double[] X = {-1.5, 0, 0.25, 2};
  static final double[] U = {0.125, 2, -0.75, 1250.5};
  static final String ROWS = "-1.5,0.125\n0,2\n0.25,-0.75\n2,1250.5\n";
  static final String CLEAN = "x,u\n" + ROWS;

  static Stream<String> spellings() {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN,
        ROWS,
        ROWS.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace("\n", "\r\r\n") + "\u001a",
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ' '),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ",\t"),
        CLEAN.replace(",", "    ").replace("\n", "  \n   "),
        "| x | u |\n|---|---|\n| -1.5 | 0.125 |\n| 0 | 2 |\n| 0.25 | -0.75 |\n| 2 | 1250.5 |",
        "-1.5\t0.125\n0\t\t2\n0.25 -0.75\n2\t\t1250.5",
        european,
        european.replace(';', '\t'),
        european.replace(';', ' '),
        european.replace(";", ", "),
        "sep=;\n" + european,
        european.replace("1250,5", "1.250,5"),
        european.replace("1250,5", "1\u202f250,5"),
        CLEAN.replace("1250.5", "\"1,250.5\""),
        CLEAN.replace("1250.5", "1'250.5"),
        "\"x\",\"u\"\n\"-1,5\",\"0,125\"\n0,2\n\"0,25\",\"-0,75\"\n2,\"1250,5\"",
        CLEAN.replace('-', '−'),
        "-1.5E+00 1.25D-01\n+0 2.\n.25 -.75\n2e0 1.2505e3",
        "Wave tank, run 3\n2024-05-01\nRate,100\n\n" + CLEAN,
        "2024\n" + CLEAN,
        "2024 wave tank run\n" + ROWS.replace(',', ' '),
        "The 5\" tank\n" + CLEAN + "from the 5\" tank",
        "# by hand\n% and MATLAB\n" + CLEAN.replace("0,2\n", "0,2 # the crest\n// 9,9\n# 8,8\n"),
        "x (m),u [cm]\n" + ROWS,
        "x,u\nm,cm\n" + ROWS,
        "x,u\n-,-\n" + ROWS,
        "gauge,x,u\nA,-1.5,0.125\nB,0,2\nC,0.25,-0.75\nD,2,1250.5\nTotal,0.75,1251.875\nMean,0.2,313",
        "\"Position, m\",\"Height, cm\"\n" + ROWS,
        CLEAN.replace("\n", "\n\n,\n  \n"),
        CLEAN.replace("\n", ",,\n"),
        ",,\n," + CLEAN.replace("\n", "\n,"),
        CLEAN + "Total,1251.875\nSource: the tank",
        "2,1250.5\n0,2\n-1.5,0.125\n0.25,-0.75",
        CLEAN + "0,2",
        "u,x\n0.125,-1.5\n2,0\n-0.75,0.25\n1250.5,2",
        "\"u\n(cm)\",\"x\n(m)\"\n0.125,-1.5\n2,0\n-0.75,0.25\n1250.5,2",
        "# u (cm) x (m)\n0.125 -1.5\n2 0\n-0.75 0.25\n1250.5 2",
        ",x,u\n0,-1.5,0.125\n1,0,2\n2,0.25,-0.75\n3,2,1250.5",
        "gauge,x,u,note\nA,-1.5,0.125,\nB,0,2,\"crest, 1\"\nC,0.25,-0.75,\nD,2,1250.5,odd",
        "x\t-1.5\t0\t0.25\t2\t2\nu\t0.125\t2\t-0.75\t1250.5\t1250.5");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameProfile(String text) {
    assertProfile(Importer.read(text, Map.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void decodesEachEncoding(String charset, boolean marked) {
    String text = "x (µm),Höhe €\n" + ROWS.replace("-0.75", "–0.75");
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));
    ImportedProfile reading = Importer.read(Importer.decode(bytes), Map.of());
    assertProfile(reading);
    assertEquals(List.of("1 “x (µm)”", "2 “Höhe €”"), reading.notes().get(0).arguments());
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Высота", "Shift_JIS, 高さ表", "IBM850, Höhe", "x-MacRoman, Élévation"})
  void otherCodePagesKeepTheNumbers(String charset, String label) {
    byte[] bytes = (label + "\nx," + label + "\n" + ROWS).getBytes(Charset.forName(charset));
    assertProfile(Importer.read(Importer.decode(bytes), Map.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5\n2\n-1.25\n0.05\n3",
        "Height (cm)\n0.5\n\n2\n-1.25\n0.05\n3\n",
        "0,5\n2\n-1,25\n0,05\n3",
        "u\n0,5\n2\n-1,25\n5,0e-2\n3",
        "0,5;\n2;\n-1,25;\n0,05;\n3;",
        "0.5, 2, -1.25, 0.05, 3",
        "u,remark\n0.5,ok\n2,ok\n-1.25,low\n0.05,ok\n3,ok",
        "0,5\t2\t-1,25\t0,05\t3"
      })
  void readsOneColumnInItsOrder(String text) {
    ImportedProfile reading = Importer.read(text, Map.of());
    assertNull(reading.x());
    assertArrayEquals(new double[] {0.5, 2, -1.25, 0.05, 3}, reading.u());
  }

  @Test
  void asksWhetherACommaSplitsTheLine() {
    String text = "1,5\n2,25\n3,75";
    assertEquals(Topic.NUMBERS_IN_LINE, question(text).topic());
    assertArrayEquals(new double[] {1.5, 2.25, 3.75}, answered(text, Topic.NUMBERS_IN_LINE, 1).u());
    assertArrayEquals(new double[] {5, 25, 75}, answered(text, Topic.NUMBERS_IN_LINE, 2).u());
    assertArrayEquals(new double[] {5, 25, 75}, Importer.read("x,u\n" + text, Map.of()).u());
    assertEquals(Topic.NUMBERS_IN_LINE, question("Height, m\n" + text).topic());
    assertEquals(Topic.NUMBERS_IN_LINE, question("1 250\n2 500\n3 750").topic());
  }

  @Test
  void asksWhetherAMarkGroupsThousands() {
    String text = "0\t950\n1\t1,250";
    assertEquals(List.of("2", "1,250"), question(text).reason().arguments());
    assertArrayEquals(new double[] {950, 1250}, answered(text, Topic.DECIMAL_MARK, '.').u());
    assertArrayEquals(new double[] {950, 1.25}, answered(text, Topic.DECIMAL_MARK, ',').u());
    assertEquals(Topic.DECIMAL_MARK, question("0;1.250\n1;2.500").topic());
    assertEquals(Topic.DECIMAL_MARK, question("950\n1.250").topic());
  }

  @Test
  void asksWhichColumns() {
    String text = "7,0.5,10\n8,1.5,20";
    assertEquals(3, question(text).options().size());
    ImportedProfile reading =
        Importer.read(text, Map.of(Topic.HEIGHT_COLUMN, 2, Topic.PLACE_COLUMN, 1));
    assertArrayEquals(new double[] {0.5, 1.5}, reading.x());
    assertArrayEquals(new double[] {10, 20}, reading.u());
    assertEquals(Topic.HEIGHT_COLUMN, question("0 m;1.5\n1 m;2.5").topic());
    assertEquals(Topic.HEIGHT_COLUMN, question("\"x\" \"u\"\n\"1\" 0.5 7\n\"2\" 1.5 8").topic());
  }

  @Test
  void asksAboutTwoHeightsAtOnePlace() {
    String text = "x,u\n0,1\n1,5\n0,2";
    assertEquals(List.of("2", "4", "0"), question(text).reason().arguments());
    assertArrayEquals(new double[] {1.5, 5}, answered(text, Topic.REPEATED_PLACES, 1).u());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3,abc|notNumber",
        "3,NaN|notNumber",
        "#N/A,1|notNumber",
        "3,#DIV/0!|notNumber",
        "O.5,1|notNumber",
        "about 3,1|notNumber",
        "-,1|notNumber",
        "3,1e999|large",
        "3,1.2.3|notNumber",
        "3,5 cm|notNumber",
        "3,|empty",
        ",3|empty",
        "3|empty",
        "3,1,5|cells",
        "3,1e200|large",
        "3,\"1,5\"|mark"
      })
  void namesADamagedLineWhereverItIs(String damaged, String cause) {
    for (int line = 2; line <= 6; line++) {
      List<String> lines = new ArrayList<>(CLEAN.lines().toList());
      lines.add(line - 1, damaged);
      String text = String.join("\r\n", lines);
      Message reason = question(text).reason();
      assertEquals("import.fault." + cause, reason.id());
      assertEquals("" + line, reason.arguments().get(0));
      assertProfile(answered(text, Topic.DAMAGED_LINES, 1));
    }
  }

  @Test
  void tellsOfTheTextItSkipped() {
    List<Message> notes = Importer.read("Run 3\n" + CLEAN + "Total,9", Map.of()).notes();
    assertTrue(notes.contains(Message.of("import.note.line", "1", "1", "Run 3")));
    assertTrue(notes.contains(Message.of("import.note.line", "1", "7", "Total,9")));
  }

  @Test
  void aColumnOfHeightsLosesNoValueUnannounced() {
    assertEquals(List.of("2", "about 0.5"), question("u\nabout 0.5\n1\n2").reason().arguments());
    List<Message> notes = Importer.read("u\n\n1\n\n2", Map.of()).notes();
    assertTrue(notes.contains(Message.of("import.note.gaps", "2")));
  }

  @Test
  void refusesWhatHoldsNoProfile() {
    assertRefused("noNumbers", new byte[0]);
    assertRefused("noNumbers", "x,u\n".getBytes(StandardCharsets.UTF_8));
    assertRefused("few", "x,u\n1,2".getBytes(StandardCharsets.UTF_8));
    assertRefused("commas", "x,u\n0,5,1,25\n1,5,2,25".getBytes(StandardCharsets.UTF_8));
    assertRefused("secondAxis", "x,y,u\n0,0,1\n1,0,2\n0,1,3".getBytes(StandardCharsets.UTF_8));
    assertRefused("secondAxis", "t,x,u\n0,0,1\n0,1,2\n1,0,3".getBytes(StandardCharsets.UTF_8));
    assertRefused("wide", ("1,".repeat(40) + "\n").repeat(3).getBytes(StandardCharsets.UTF_8));
    assertRefused("workbook", new byte[] {'P', 'K', 3, 4, 20, 0});
    assertRefused("binary", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13});
    assertRefused("cutShort", new byte[] {-1, -2, '1', 0, '2'});
  }

  @Test
  void theLimitIsTenMegabytes() {
    byte[] file = new byte[10 * 1024 * 1024];
    Arrays.fill(file, (byte) ' ');
    System.arraycopy(CLEAN.getBytes(StandardCharsets.UTF_8), 0, file, 0, CLEAN.length());
    assertProfile(Importer.read(Importer.decode(file), Map.of()));
    assertRefused("size", Arrays.copyOf(file, file.length + 1));
  }

  private static void assertRefused(String cause, byte[] file) {
    InputException refusal =
        assertThrows(InputException.class, () -> Importer.read(Importer.decode(file), Map.of()));
    assertEquals("import.error." + cause, refusal.reason().id());
  }

  private static Ambiguity question(String text) {
    return assertThrows(Ambiguity.class, () -> Importer.read(text, Map.of()));
  }

  private static ImportedProfile answered(String text, Topic topic, int answer) {
    return Importer.read(text, Map.of(topic, answer));
  }

  private static void assertProfile(ImportedProfile reading) {
    assertArrayEquals(X, reading.x());
    assertArrayEquals(U, reading.u());
  }
}

package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.RandomFormulas;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** Beds and records, as surveys, wave models and loggers write them. */
class RealWaterTablesTest {
  /** Each question must be expected: it gets the option with the next of these words. */
  private static ImportedProfile read(String text, String... words) {
    Map<Topic, Integer> answers = new HashMap<>();
    String lines = text.replace('¶', '\n');
    for (String word : words) {
      if (word != null) {
        Ambiguity question =
            assertThrows(Ambiguity.class, () -> Importer.read(lines, answers, Purpose.REAL_WATER));
        Option option =
            question.options().stream()
                .filter(offer -> English.TEXTS.get(offer.label()).contains(word))
                .findFirst()
                .orElseThrow();
        answers.put(question.topic(), option.answer());
      }
    }
    return Importer.read(lines, answers, Purpose.REAL_WATER);
  }

  @ParameterizedTest
  @CsvSource({
    "x (cm);eta [mm], , 0.35, 0.035, false",
    "X/km;eta_cm, , 35000, 0.35, false",
    "t_min;depth (ft), , 2100, 10.668, true",
    "Time (ms);level in cm, , 0.035, 0.35, true",
    "time;level¶[s];[cm], , 35, 0.35, true",
    ";gauge A¶hours;feet, , 126000, 10.668, true",
    "x (m);eta_min, , 35, 35, false",
    "x/d;eta_in, , 35, 35, false",
    "x (h);terms, In m, 35, 35, false",
    "km;m, , 35000, 35, false",
    "Distance (nautical miles);Depth (in fathoms), , 64820, 64.008, false",
    "dist_ft;elev_ft_navd88, , 10.668, 10.668, false",
    "elapsed (days);z (in), , 3024000, 0.889, true",
    "Distance (ft);Elevation, In ft, 10.668, 10.668, false",
    "x;Elevation (NAVD88), In m, 35, 35, false",
    "t;level at 200 cm, In mm, 35, 0.035, true",
    "# heights in feet¶t;h, In ft, 35, 10.668, true",
    "Date;level, In d, 3024000, 35, true",
    "Latitude;z, North, 3891825, 35, false",
    "lon;z, 60°, 1945930, 35, false"
  })
  void unitsBecomeMetresAndSeconds(
      String header, String answer, double x, double u, boolean overTime) {
    ImportedProfile metric = read(header + "\n0;0\n35;35", answer);
    assertArrayEquals(new double[] {0, x}, metric.x(), 1e-14 * x);
    assertArrayEquals(new double[] {0, u}, metric.u(), 1e-13);
    assertEquals(overTime, metric.labels().isOverTime());
  }

  @Test
  void aBedFarSteeperThanAnyAsksForItsUnit() {
    assertArrayEquals(new double[] {0, 90_000}, read("x,z¶0,-3000¶90,10", "In km").x());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"time(s)   water level(cm)", "time (s) water level (cm)", "t [s] z [cm a.s.l.]"})
  void labelsOfSeveralWordsAreFoundBetweenSpaces(String header) {
    assertArrayEquals(new double[] {0, 0.029}, read(header + "¶0.0 0.0¶0.5 2.9").u(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",gauge A,gauge B¶t,h,h¶0,1,2¶1,3,4",
        ",gauge A,gauge B¶t,h,h¶s,m,m¶0,1,2¶1,3,4",
        "   gauge A  gauge B¶t  h  h¶0  1  2¶1  3  4",
        ",gauge A,,gauge B,¶t,w,h,h,w¶0,9,1,2,9¶1,9,3,4,9¶2,9,5,6,9"
      })
  void gaugesAreNamedFromTheLineAbove(String text) {
    assertEquals(4, read(text, "gauge B h").u()[1]);
  }

  @Test
  void ofSeveralHeightsOneIsAskedFor() {
    assertArrayEquals(
        new double[] {-2, -1}, read("x,eta,vel,bottom¶0,0,0,-2¶9,1,0,-1", "bottom").u());
    assertEquals(0.04, read("t,level (cm),WG2 (cm)¶0,1,2¶1,3,4", "WG2").u()[1]);
    assertArrayEquals(new double[] {-2, -1}, read("x,y,bathy¶0,5,-2¶9,5,-1", "bathy").u());
  }

  @Test
  void twoCoordinatesGiveTheDistanceAlongTheLine() {
    assertArrayEquals(new double[] {0, 5, 15}, read("x,y,z¶1,1,-3¶4,5,-2¶10,13,1").x(), 1e-12);
    assertArrayEquals(new double[] {0, 7}, read("Northing,Easting,Depth¶2,5,3¶9,5,1").x(), 1e-12);
    assertArrayEquals(new double[] {3, 8}, read("lon,lat,distance,z¶1,2,3,-4¶2,3,8,1").x());
    // A quarter of the way round the Earth, across the date line.
    assertEquals(2 * Math.PI * 6_371_000 / 4, read("lat,lon,z¶0,170,-9¶45,-100,-5").x()[1], 20);
    InputException grid =
        assertThrows(InputException.class, () -> read("x,y,z¶0,0,1¶9,0,2¶0,1,1¶9,1,2"));
    assertEquals("import.error.map", grid.reason().id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9999", "9999.00", "-999", "99.99", "-32768", "-3.4e38", "1e20"})
  void aMarkForNoDataIsLeftOutIfTheUserAgrees(String mark) {
    String text = "x (m),z¶0,-5¶10," + mark + "¶20,-1";
    assertArrayEquals(new double[] {0, 20}, read(text, "Leave out").x());
    assertEquals(3, read(text, "Keep").u().length);
    assertArrayEquals(new double[] {-5, -3, -1}, read("-5¶" + mark + "¶-1", "Leave out").u());
  }

  @Test
  void ninesAmongTheOtherHeightsAreReal() {
    assertEquals(4, read("x,z¶0,-3000¶9000,-999¶20000,-99¶30000,5").u().length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,-1¶20,-1¶20,-0.3¶40,-0.3", "40,-0.3¶20,-0.3¶20,-0.6¶20,-1¶0,-1"})
  void aCliffKeepsBothHeightsInTheirOrder(String rows) {
    ImportedProfile bed = read("x,z¶" + rows, "cliff");
    assertArrayEquals(new double[] {0, 20, 20, 40}, bed.x());
    assertArrayEquals(new double[] {-1, -1, -0.3, -0.3}, bed.u());
  }

  @Test
  void aBlockOfNumbersIsAListOrAGridOrATable() {
    String block = "ncols 5¶1 2 3 4 5¶6 7 8 9 10¶11 12 13 14 15";
    assertEquals(16, read(block + "¶16", "One list").u()[15]);
    assertNull(read(block, "One list").x());
    assertArrayEquals(new double[] {6, 7, 8, 9, 10}, read(block, "A profile on each").u());
    assertArrayEquals(new double[] {3, 8, 13}, read(block, "table", "Column 3", "Column 1").u());
    assertArrayEquals(new double[] {1, 2, 3, 4, 5}, read("1 2 3 4 5¶6 7 8 9 10", "positions").x());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm:ss';'",
        "yyyy-MM-dd'T'HH:mm:ss.SSS'Z,'",
        "yyyy/MM/dd,HH:mm:ss,",
        "dd.MM.yyyy HH:mm:ss';'",
        "M/d/yy h:mm:ss a,",
        "M/d/yyyy h:mm:ss a' '",
        "dd-MMM-yyyy HH:mm:ss'\t'",
        "MMM d, yyyy HH:mm:ss'+02:00;'"
      })
  void datesBecomeSecondsFromTheEarliest(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    LocalDateTime first = LocalDateTime.of(2019, 12, 30, 23, 59, 58);
    double[] seconds = new double[40];
    StringBuilder text = new StringBuilder();
    for (int i = seconds.length - 1; i >= 0; i--) {
      LocalDateTime time = first.plusSeconds(40_001L * i * i);
      seconds[i] = Duration.between(first, time).getSeconds();
      text.append(format.format(time)).append(i).append(".5\n");
    }
    ImportedProfile record = read(text.toString());
    assertArrayEquals(seconds, record.x());
    assertEquals(39.5, record.u()[39]);
    assertTrue(record.labels().isOverTime());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01/02/2024|02/02/2024|The day|86400",
        "01/02/2024|02/02/2024|The month|2678400",
        "01/02/2024 10:00|01/02/2024 10:06||360",
        "10:00|10:06|Hours|360",
        "10:00|10:06|Minutes|6",
        "59:59.5|00:01.0||1.5",
        "23:59:59,5|00:00:02,0||2.5",
        "2024-03-31T01:30+01:00|2024-03-31T03:30+02:00||3600"
      })
  void aClockIsAskedAboutOnlyIfItMatters(String from, String to, String answer, double seconds) {
    String text = "when;level¶" + from + ";0,5¶" + to + ";1,5";
    assertArrayEquals(new double[] {0, seconds}, read(text, answer).x());
    assertArrayEquals(new double[] {0.5, 1.5}, read(text, answer).u());
  }

  @Test
  void garbledTablesGiveAProfileOrAMessage() {
    List<String> sound =
        List.of(
            "Date,Time,level (cm)\n04/03/21,10:00,1.2\n05/03/21,10:06,-9999\n06/03/21,10:12,3",
            ",a,b\nlon,lat,z\n-10,40,-4000\n-9.8,40.1,-900\n-9.8,40.1,-20\n-9.4,40.2,5",
            "1 2 3 4 5\n6 7 8 9 9999\n1 2");
    String[] pieces = ", , ; : \n \n 1 0 . - / ( ) pm t mar 99 #  \t".split(" ");
    Random random = new Random(3);
    int profiles = 0;
    for (int trial = 0; trial < 6000 * RandomFormulas.SCALE; trial++) {
      StringBuilder text = new StringBuilder(sound.get(trial % sound.size()));
      for (int slips = random.nextInt(6); slips >= 0; slips--) {
        int place = random.nextInt(text.length());
        text.replace(place, place + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      profiles += isRead(text.toString(), new HashMap<>(), random) ? 1 : 0;
    }
    assertTrue(profiles > 1000);
  }

  private static boolean isRead(String text, Map<Topic, Integer> answers, Random random) {
    try {
      ImportedProfile profile = Importer.read(text, answers, Purpose.REAL_WATER);
      for (int i = 0; i < profile.u().length; i++) {
        assertTrue(Double.isFinite(profile.u()[i]), text);
        assertTrue(profile.x() == null || profile.x()[i] >= profile.x()[Math.max(0, i - 1)], text);
      }
      return true;
    } catch (Ambiguity question) {
      List<Option> options = question.options();
      assertNull(
          answers.put(question.topic(), options.get(random.nextInt(options.size())).answer()));
      return isRead(text, answers, random);
    } catch (InputException refusal) {
      assertTrue(English.TEXTS.has(refusal.reason().id()), text);
      return false;
    }
  }
}

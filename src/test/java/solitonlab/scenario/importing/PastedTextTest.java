package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

class PastedTextTest {
  private static String kindOf(String text) {
    PastedText pasted = new PastedText(text);
    if (pasted.link() != null) {
      return "link";
    } else if (pasted.asEquation(Scenario.DEFAULT) != null) {
      return "equation";
    } else if (pasted.asWave(Scenario.DEFAULT) != null) {
      return "wave";
    }
    return pasted.mayBeTable() ? "table" : "nothing";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          link|https://example.org/lab/#preset=coast
          link|format=1&u0=sech(x)&t=0:
          link|Look:¶<https://example.org/#format=1&t=0:1&end>¶Bye
          equation|u_t + u u_x + u_xxx
          equation|u_t + u_xxx + (uv)_x = 0;¶v_t + v_xxx + u u_x = 0
          equation|\\begin{align} u_t &= -u_{xxx} \\end{align}
          wave|2 sech(x)^2
          wave|u(x,0) = soliton(2,0)
          table|# Soliton Lab profile index.html#format=1&t=0:1&end¶x,u,v¶0,1,2¶1,2e-3,nan
          table|# Soliton Lab profile index.html#format=1&end¶x,u,remark¶0,1,good¶1,2,poor
          table|# From index.html#format=1&end¶0 1¶1 2
          table|x u_x¶0 1¶1 2
          table|x = [1,5]
          table|1 2 3 4 5
          table|np.array([1, 2, 3, 4, 5])
          table|0 1¶1 2¶Measured on Monday
          nothing|https://example.org/news#page=2
          nothing|I don't know what's in here
          nothing|my_text.txt
          """)
  void aTextIsTakenForWhatItIs(String kind, String text) {
    assertEquals(kind, kindOf(text.replace('¶', '\n')));
  }

  @Test
  void everySampleTableIsATableAndEverySampleEquationAnEquation() throws IOException {
    Path inputs = Path.of("src/test/resources/inputs");
    try (Stream<Path> files = Files.walk(inputs.resolve("tables"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals("table", kindOf(Importer.decode(Files.readAllBytes(file))), file.toString());
      }
    }
    List<String> rows = Files.readAllLines(inputs.resolve("equations.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      assertEquals("equation", kindOf(row.split("\t")[0]), row);
    }
  }

  @Test
  void anEquationReplacesTheSingleTermsAndKeepsTheRest() {
    assertEquals(
        Link.read("u0=sin(x)&x=0:2pi&pde=u_t + u_xxx = 0").scenario(),
        new PastedText("u_t + u_xxx\n")
            .asEquation(Link.read("u0=sin(x)&x=0:2pi&flux=u^3&eps=2").scenario()));
  }
}

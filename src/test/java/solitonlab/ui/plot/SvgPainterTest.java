package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SvgPainterTest {
  @Test
  void aChartIsWellFormedAndItsTextsStayText() throws Exception {
    String name = "</text><script>alert(\"&\")</script>";
    Series series =
        new Series(
            name,
            new double[] {1, 10, 100},
            new double[] {1, Double.NaN, 1e-4},
            0,
            Series.Style.LINE_AND_POINTS);
    LineChart chart = LineChart.fitted("unknowns", true, "error", true, List.of(series));
    String svg =
        SvgPainter.document(
            chart, new Theme(false, 1), new Box(0, 0, 800, 400), "a=1&b=<2>\u0001", raster -> "");
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(0, document.getElementsByTagName("script").getLength());
    assertEquals("a=1&b=<2> ", document.getElementsByTagName("desc").item(0).getTextContent());
    String texts = document.getDocumentElement().getTextContent();
    for (String expected : List.of(name, "unknowns", "error", "100", "10⁻⁴")) {
      assertTrue(texts.contains(expected), expected);
    }
    assertFalse(svg.contains("NaN"));
  }
}

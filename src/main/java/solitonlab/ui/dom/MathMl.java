package solitonlab.ui.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;
import solitonlab.formula.print.MathNode;

/** Turns typeset mathematics into elements. */
public final class MathMl {
  private static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";
  private static final double LEAST_DROP_PIXELS = 1.5;

  private MathMl() {}

  public static Element build(MathNode node) {
    Element built = HTMLDocument.current().createElementNS(NAMESPACE, node.tag());
    built.setTextContent(node.text());
    for (MathNode child : node.children()) {
      built.appendChild(build(child));
    }
    return built;
  }

  /**
   * Marks the page if its font leaves subscripts on the baseline, so that the style sheet lowers
   * them. DejaVu Serif does, and it is the usual stand-in for a maths font. This forces a layout.
   */
  public static void checkSubscripts() {
    MathNode letter = MathNode.name("x");
    Element probe = build(MathNode.of("math", MathNode.of("msub", letter, letter)));
    HTMLDocument.current().getBody().appendChild(probe);
    Node pair = probe.getFirstChild();
    double drop = bottom(pair.getLastChild()) - bottom(pair.getFirstChild());
    probe.delete();
    Dom.toggleClass(Dom.root(), "has-flat-subscripts", drop < LEAST_DROP_PIXELS);
  }

  @JSBody(params = "element", script = "return element.getBoundingClientRect().bottom;")
  private static native double bottom(Node element);
}

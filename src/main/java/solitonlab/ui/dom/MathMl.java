package solitonlab.ui.dom;

import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;
import solitonlab.formula.MathNode;

/** Turns typeset mathematics into elements. */
public final class MathMl {
  private static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";

  private MathMl() {}

  public static Element build(MathNode node) {
    Element built = HTMLDocument.current().createElementNS(NAMESPACE, node.tag());
    built.setTextContent(node.text());
    for (MathNode child : node.children()) {
      built.appendChild(build(child));
    }
    return built;
  }
}

package solitonlab.ui.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.dom.xml.Node;
import org.teavm.jso.dom.xml.NodeList;
import solitonlab.text.Texts;

/** Short ways to find, make and change elements. Text only ever enters the page as text. */
public final class Dom {
  private Dom() {}

  public static HTMLElement root() {
    return HTMLDocument.current().getDocumentElement();
  }

  public static HTMLElement byId(String id) {
    return present(HTMLDocument.current().getElementById(id), id);
  }

  public static HTMLInputElement input(String id) {
    return (HTMLInputElement) byId(id);
  }

  public static HTMLSelectElement select(String id) {
    return (HTMLSelectElement) byId(id);
  }

  public static HTMLElement find(HTMLElement root, String selector) {
    return present(root.querySelector(selector), selector);
  }

  public static List<HTMLElement> all(HTMLElement root, String selector) {
    NodeList<? extends HTMLElement> found = root.querySelectorAll(selector);
    List<HTMLElement> elements = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      elements.add(found.get(i));
    }
    return elements;
  }

  public static HTMLElement create(String tag, String className) {
    HTMLElement element = HTMLDocument.current().createElement(tag);
    if (!className.isEmpty()) {
      element.setClassName(className);
    }
    return element;
  }

  /** Adds a new last child, and returns it. */
  public static HTMLElement append(HTMLElement parent, String tag, String className, String text) {
    HTMLElement child = create(tag, className);
    child.setTextContent(text);
    parent.appendChild(child);
    return child;
  }

  /** A copy of the first element in a template. */
  public static HTMLElement fromTemplate(String id) {
    return importContent(byId(id));
  }

  public static void clear(HTMLElement element) {
    element.setTextContent("");
  }

  /** Leaves an unchanged text alone, so that screen readers do not repeat it. */
  public static void setText(HTMLElement element, String text) {
    if (text.equals(element.getTextContent())) {
      return;
    }
    // Keeping the text's node spares the browser a new box for it.
    Node only = element.getFirstChild();
    if (only != null
        && only.getNodeType() == Node.TEXT_NODE
        && only.getNextSibling() == null
        && !text.isEmpty()) {
      only.setNodeValue(text);
    } else {
      element.setTextContent(text);
    }
  }

  /** Shows the text, or hides the element if there is none. */
  public static void say(HTMLElement element, String text) {
    setText(element, text);
    show(element, !text.isEmpty());
  }

  public static void show(HTMLElement element, boolean visible) {
    setFlag(element, "hidden", !visible);
  }

  /** Sets or removes an attribute that has no value, such as disabled. */
  public static void setFlag(HTMLElement element, String attribute, boolean on) {
    if (!on) {
      element.removeAttribute(attribute);
    } else if (!element.hasAttribute(attribute)) {
      element.setAttribute(attribute, "");
    }
  }

  /** Sets an attribute that reads "true" or "false", such as aria-pressed. */
  public static void setState(HTMLElement element, String attribute, boolean on) {
    element.setAttribute(attribute, Boolean.toString(on));
  }

  public static void toggleClass(HTMLElement element, String name, boolean on) {
    if (on) {
      element.getClassList().add(name);
    } else {
      element.getClassList().remove(name);
    }
  }

  public static void on(EventTarget target, String type, Consumer<Event> listener) {
    EventListener<Event> adapter = listener::accept;
    target.addEventListener(type, adapter);
  }

  /** Hears of each such event on the page before its target does. */
  public static void intercept(String type, Consumer<Event> listener) {
    EventListener<Event> adapter = listener::accept;
    root().addEventListener(type, adapter, true);
  }

  public static void onClick(HTMLElement element, Runnable action) {
    on(element, "click", event -> action.run());
  }

  public static void onClick(String id, Runnable action) {
    onClick(byId(id), action);
  }

  public static void onEnter(HTMLElement field, Runnable action) {
    on(
        field,
        "keydown",
        event -> {
          if ("Enter".equals(((KeyboardEvent) event).getKey())) {
            event.preventDefault();
            action.run();
          }
        });
  }

  /** For what cannot be undone: the first click makes the button ask, and the second acts. */
  public static void onSecondClick(HTMLElement button, Supplier<Texts> texts, Runnable action) {
    Runnable rest = () -> setText(button, texts.get().get(button.getAttribute("data-text")));
    on(button, "blur", event -> rest.run());
    onClick(
        button,
        () -> {
          String question = texts.get().get("page.sure");
          if (question.equals(button.getTextContent())) {
            rest.run();
            action.run();
          } else {
            setText(button, question);
          }
        });
  }

  /**
   * Fills in the texts that data-text, data-label, data-aria and data-placeholder name, in and
   * under root.
   */
  public static void translate(HTMLElement root, Texts texts) {
    List<HTMLElement> elements =
        all(root, "[data-text], [data-label], [data-aria], [data-placeholder]");
    elements.add(root);
    for (HTMLElement element : elements) {
      if (element.hasAttribute("data-text")) {
        setText(element, texts.get(element.getAttribute("data-text")));
      }
      if (element.hasAttribute("data-label")) {
        setLabel(element, texts.get(element.getAttribute("data-label")));
      }
      if (element.hasAttribute("data-aria")) {
        element.setAttribute("aria-label", texts.get(element.getAttribute("data-aria")));
      }
      if (element.hasAttribute("data-placeholder")) {
        element.setAttribute("placeholder", texts.get(element.getAttribute("data-placeholder")));
      }
    }
  }

  /** Names an element that shows no words, for screen readers and in a tooltip. */
  public static void setLabel(HTMLElement element, String label) {
    element.setAttribute("aria-label", label);
    element.setAttribute("title", label);
  }

  @JSBody(params = "mediaQuery", script = "return matchMedia(mediaQuery).matches;")
  public static native boolean matches(String mediaQuery);

  /** Hears of a switch between light and dark. */
  public static void onColorScheme(Runnable listener) {
    EventListener<Event> adapter = event -> listener.run();
    watchMedia("(prefers-color-scheme: dark)", adapter);
  }

  /** Whether the event happened in a place where keys write text. */
  public static boolean isTyping(Event event) {
    return isIn(
        event,
        "textarea, input:not([type]), input[type=text], input[type=number], input[type=url]");
  }

  /** Whether the event's target is an element that fits the selector, or inside one. */
  public static boolean isIn(Event event, String selector) {
    return isElement(event.getTarget()) && closest(event.getTarget(), selector) != null;
  }

  /** Opens the collapsed section, if any, that holds the element. */
  public static void reveal(HTMLElement element) {
    HTMLElement section = closest(element, "details");
    if (section != null) {
      setFlag(section, "open", true);
    }
  }

  /** Scrolls no further than it must. */
  @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
  public static native void scrollIntoView(HTMLElement element);

  /** Whether the page is embedded in another. */
  @JSBody(script = "return window.top !== window;")
  public static native boolean isFramed();

  @JSBody(script = "return document.hidden === true;")
  public static native boolean isPageHidden();

  /** The value of an input, a textarea or a select. */
  @JSBody(params = "control", script = "return control.value;")
  public static native String value(HTMLElement control);

  @JSBody(params = "control", script = "return Number(control.value);")
  public static native double number(HTMLElement control);

  @JSBody(
      params = {"control", "value"},
      script = "control.value = value;")
  public static native void setValue(HTMLElement control, String value);

  /** Ends the visit to whichever field has the focus, so that it applies what was typed. */
  @JSBody(script = "document.activeElement.dispatchEvent(new Event('blur'));")
  public static native void blurFocused();

  @JSBody(params = "element", script = "return document.activeElement === element;")
  public static native boolean hasFocus(HTMLElement element);

  private static HTMLElement present(@Nullable HTMLElement element, String name) {
    if (element == null) {
      throw new IllegalStateException("The page has no " + name);
    }
    return element;
  }

  @JSBody(
      params = {"query", "listener"},
      script = "matchMedia(query).addListener(listener);")
  private static native void watchMedia(String query, EventListener<Event> listener);

  @JSBody(params = "target", script = "return target.nodeType === 1;")
  private static native boolean isElement(EventTarget target);

  @JSBody(
      params = {"target", "selector"},
      script = "return target.closest(selector);")
  private static native @Nullable HTMLElement closest(EventTarget target, String selector);

  @JSBody(
      params = "template",
      script = "return document.importNode(template.content.firstElementChild, true);")
  private static native HTMLElement importContent(HTMLElement template);
}

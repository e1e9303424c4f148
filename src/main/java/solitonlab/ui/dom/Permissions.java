package solitonlab.ui.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.teavm.jso.JSBody;

/** Tells of requests that a sandbox may refuse. The browser never says whether it did. */
public final class Permissions {
  /** What was asked for. */
  public enum Request {
    SAVE,
    PRINT
  }

  private static final List<BiConsumer<Request, String>> LISTENERS = new ArrayList<>();

  private Permissions() {}

  /** The listener also gets the text that was to be saved, or "". */
  public static void onDoubt(BiConsumer<Request, String> listener) {
    LISTENERS.add(listener);
  }

  public static void asked(Request request, String text) {
    if (mayBeSandboxed()) {
      LISTENERS.forEach(listener -> listener.accept(request, text));
    }
  }

  /** A tab that a sandboxed frame has opened can inherit the sandbox, and then has no origin. */
  public static boolean mayBeSandboxed() {
    return Dom.isFramed() || ("null".equals(origin()) && protocol().startsWith("http"));
  }

  @JSBody(script = "return String(window.origin);")
  private static native String origin();

  @JSBody(script = "return location.protocol;")
  private static native String protocol();
}

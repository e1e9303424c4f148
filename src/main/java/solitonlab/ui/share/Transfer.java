package solitonlab.ui.share;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.file.Blob;
import org.teavm.jso.file.FileList;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;
import solitonlab.ui.dom.Dom;

/** The browser's functions for files: downloads, reading, and what is dropped or pasted. */
final class Transfer {
  /** Long enough for any browser to have started the download. */
  private static final int KEEP_MILLISECONDS = 60_000;

  /** A function for the browser to call. */
  @JSFunctor
  interface Receiver<T extends JSObject> extends JSObject {
    void receive(T value);
  }

  private Transfer() {}

  static void download(String name, Blob content) {
    String url = objectUrl(content);
    HTMLElement anchor = Dom.create("a", "");
    anchor.setAttribute("href", url);
    anchor.setAttribute("download", name);
    anchor.click();
    Window.setTimeout(() -> revoke(url), KEEP_MILLISECONDS);
  }

  static Blob blob(String type, byte[] bytes) {
    return joined(type, JSArray.of(Int8Array.copyFromJavaArray(bytes)));
  }

  static void read(Blob file, Consumer<byte[]> then, Runnable failed) {
    readBuffer(
        file,
        buffer -> then.accept(new Int8Array(buffer).copyToJavaArray()),
        error -> failed.run());
  }

  @JSBody(
      params = {"type", "text"},
      script = "return new Blob([text], {type: type});")
  static native Blob blob(String type, String text);

  @JSBody(
      params = {"type", "parts"},
      script = "return new Blob(parts, {type: type});")
  static native Blob joined(String type, JSArray<JSObject> parts);

  @JSBody(
      params = {"canvas", "then"},
      script = "canvas.toBlob(then, 'image/png');")
  static native void toPng(HTMLCanvasElement canvas, Receiver<Blob> then);

  /** As a double, since a file may be larger than an int can say. */
  @JSBody(params = "file", script = "return file.size;")
  static native double size(Blob file);

  @JSBody(params = "event", script = "return event.dataTransfer.types.includes('Files');")
  static native boolean dragsFiles(Event event);

  @JSBody(params = "event", script = "return (event.dataTransfer || event.clipboardData).files;")
  static native FileList files(Event event);

  @JSBody(params = "event", script = "return event.clipboardData.getData('text/plain');")
  static native String pastedText(Event event);

  @JSBody(params = "element", script = "return element.outerHTML;")
  static native String markup(HTMLElement element);

  @JSBody(
      params = {"file", "then", "failed"},
      script = "file.arrayBuffer().then(then, failed);")
  private static native void readBuffer(
      Blob file, Receiver<ArrayBuffer> then, Receiver<JSObject> failed);

  @JSBody(params = "blob", script = "return URL.createObjectURL(blob);")
  private static native String objectUrl(Blob blob);

  @JSBody(params = "url", script = "URL.revokeObjectURL(url);")
  private static native void revoke(String url);
}

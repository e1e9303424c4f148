package solitonlab.worker.offline;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSPromise;

/** What a service worker has of the browser. */
final class ServiceScope {
  /** The browser's ExtendableEvent, and its FetchEvent. */
  interface ServiceEvent extends JSObject {
    void waitUntil(JSPromise<?> work);

    void respondWith(JSPromise<Response> answer);

    @JSProperty
    Request getRequest();
  }

  /** The browser's Request. */
  interface Request extends JSObject {
    @JSProperty
    String getUrl();

    @JSProperty
    String getMethod();

    @JSProperty
    String getCache();
  }

  /** The browser's Response. */
  interface Response extends JSObject {
    @JSProperty
    boolean isOk();

    @JSProperty
    int getStatus();

    @JSMethod("clone")
    Response copy();
  }

  /** The browser's Cache. */
  interface Cache extends JSObject {
    JSPromise<JSObject> put(String address, Response response);

    JSPromise<Response> match(String address);
  }

  /** A function for the browser to call. */
  @JSFunctor
  interface Listener extends JSObject {
    void hear(ServiceEvent event);
  }

  private ServiceScope() {}

  @JSBody(
      params = {"type", "listener"},
      script = "self.addEventListener(type, listener);")
  static native void on(String type, Listener listener);

  /** The address of the page's folder, with its closing slash. */
  @JSBody(script = "return self.registration.scope;")
  static native String folder();

  @JSBody(script = "return self.skipWaiting();")
  static native JSPromise<JSObject> skipWaiting();

  @JSBody(script = "return self.clients.claim();")
  static native JSPromise<JSObject> claimPages();

  @JSBody(params = "name", script = "return caches.open(name);")
  static native JSPromise<Cache> cache(String name);

  /** The server is asked even if the browser's own cache thinks its copy fresh. */
  @JSBody(params = "request", script = "return fetch(request, {cache: 'no-cache'});")
  static native JSPromise<Response> fetch(JSObject request);

  /** Asks for an address without following a redirect, which the browser's own cache then keeps. */
  @JSBody(params = "address", script = "return fetch(address, {redirect: 'manual'});")
  static native JSPromise<Response> fetchRedirect(String address);

  /** A response that came by way of a redirect is refused as a page, but this copy is not. */
  @JSBody(params = "response", script = "return new Response(response.body, response);")
  static native Response detached(Response response);

  @JSBody(params = "response", script = "return response != null;")
  static native boolean exists(@Nullable Response response);

  @JSBody(
      params = "milliseconds",
      script = "return new Promise(function(done) { setTimeout(done, milliseconds); });")
  static native JSPromise<JSObject> pause(int milliseconds);
}

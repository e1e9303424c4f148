package solitonlab.worker.offline;

import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;
import solitonlab.worker.offline.ServiceScope.Response;
import solitonlab.worker.offline.ServiceScope.ServiceEvent;

/**
 * The service worker's entry. It asks the server first and keeps each answer for when that fails.
 * The page is one file, so a new version takes over whole at its first visit, and the cache needs
 * no versions.
 */
public final class ServiceWorker {
  private static final String PAGE = "index.html";

  /** The rest of the folder may be somebody else's, and is left alone. */
  private static final List<String> FILES =
      List.of(PAGE, "soliton-lab.webmanifest", "soliton-lab-192.png", "soliton-lab-512.png");

  /** A school's wifi can be connected and still bring nothing. */
  private static final int PATIENCE_MILLISECONDS = 3000;

  private static final int SERVER_ERROR = 500;

  private ServiceWorker() {}

  public static void main(String[] arguments) {
    ServiceScope.on("install", ServiceWorker::install);
    ServiceScope.on("activate", event -> event.waitUntil(ServiceScope.claimPages()));
    ServiceScope.on("fetch", ServiceWorker::answer);
  }

  private static void install(ServiceEvent event) {
    for (String file : FILES) {
      JSPromise<Response> fetched = ServiceScope.fetch(JSString.valueOf(address(file)));
      // Without the page the installation fails, and the next visit tries again.
      event.waitUntil(
          fetched.flatThen(
              response ->
                  response.isOk() || !file.equals(PAGE)
                      ? keep(file, response)
                      : JSPromise.reject(response)));
    }
    keepRedirect(event);
    ServiceScope.skipWaiting();
  }

  /**
   * A link to the folder without its final slash lies outside the worker's scope, and never reaches
   * it. Hosts answer such a link with a permanent redirect, which also works offline once the
   * browser has it in its cache.
   */
  private static void keepRedirect(ServiceEvent event) {
    String folder = ServiceScope.folder();
    String slashless = folder.substring(0, folder.length() - 1);
    event.waitUntil(ServiceScope.fetchRedirect(slashless).catchError(offline -> event));
  }

  private static void answer(ServiceEvent event) {
    String file = fileOf(event.getRequest().getUrl());
    if (!FILES.contains(file) || !event.getRequest().getMethod().equals("GET")) {
      return;
    }
    JSPromise<Response> fetched = ServiceScope.fetch(event.getRequest());
    event.waitUntil(
        fetched.flatThen(response -> keep(file, response)).catchError(offline -> event));
    if (file.equals(PAGE)) {
      keepRedirect(event);
    }
    JSPromise<Response> best =
        fetched.flatThen(
            response -> response.getStatus() < SERVER_ERROR ? fetched : keptOr(file, fetched),
            offline -> keptOr(file, fetched));
    // Whoever reloads wants the server's page, however long it takes.
    if (List.of("no-cache", "reload").contains(event.getRequest().getCache())) {
      event.respondWith(best);
    } else {
      JSPromise<Response> late =
          ServiceScope.pause(PATIENCE_MILLISECONDS).flatThen(over -> keptOr(file, best));
      event.respondWith(JSPromise.race(JSArray.of(best, late)));
    }
  }

  private static JSPromise<JSObject> keep(String file, Response response) {
    if (!response.isOk()) {
      return JSPromise.resolve(response);
    }
    Response copy = ServiceScope.detached(response.copy());
    return cache().flatThen(cache -> cache.put(address(file), copy));
  }

  private static JSPromise<Response> keptOr(String file, JSPromise<Response> otherwise) {
    return cache()
        .flatThen(cache -> cache.match(address(file)))
        .flatThen(kept -> ServiceScope.exists(kept) ? JSPromise.resolve(kept) : otherwise);
  }

  /** Copies of the page in other folders of the same host have caches of their own. */
  private static JSPromise<ServiceScope.Cache> cache() {
    return ServiceScope.cache("soliton-lab " + ServiceScope.folder());
  }

  private static String address(String file) {
    return ServiceScope.folder() + file;
  }

  /** The path inside the folder. A query, as chat programs add one, makes no other file. */
  private static String fileOf(String address) {
    String folder = ServiceScope.folder();
    if (!address.startsWith(folder)) {
      return "";
    }
    int end = folder.length();
    while (end < address.length() && "?#".indexOf(address.charAt(end)) < 0) {
      end++;
    }
    return end == folder.length() ? PAGE : address.substring(folder.length(), end);
  }
}

package solitonlab.tools;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

/** Serves the built page to this computer alone. */
public final class PageServer implements AutoCloseable {
  /** Gives the page's HTML afresh for each request. */
  interface Source {
    String html() throws IOException;
  }

  private final Source page;
  private final String folder;
  private final HttpServer server;

  /** Serves the page at a path such as "/". If the port is 0 or taken, any free one is used. */
  public PageServer(Path page, String folder, int port) throws IOException {
    this(() -> Files.readString(page), folder, port);
  }

  PageServer(Source page, String folder, int port) throws IOException {
    this.page = page;
    this.folder = folder;
    this.server = bind(port);
    server.createContext("/", this::answer);
    server.start();
  }

  /** Arguments: the page and the port. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (PageServer server =
        new PageServer(Path.of(arguments[0]), "/", Integer.parseInt(arguments[1]))) {
      server.announce();
      new CountDownLatch(1).await();
    }
  }

  /** Prints the address, and opens it in a browser. */
  void announce() {
    System.out.printf("%nSoliton Lab is at %s (Ctrl+C stops it)%n%n", address());
    browse(address());
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + folder;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static HttpServer bind(int port) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try {
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      return HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (!path.equals(folder) && !path.equals(folder + "index.html")) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      byte[] body = page.html().getBytes(StandardCharsets.UTF_8);
      boolean headOnly = exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      exchange.sendResponseHeaders(200, headOnly ? -1 : body.length);
      if (!headOnly) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private static void browse(String address) {
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(URI.create(address));
      } else {
        new ProcessBuilder("xdg-open", address).start();
      }
    } catch (IOException | LinkageError | AWTError e) {
      System.out.println("No browser could be started: open that address yourself.");
    }
  }
}

package dev.bose.testkit.internal;

import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** What one document's JavaScript asks of Java. */
public final class Host {
  /** A load of another document; a post if it has a body. */
  record Navigation(URI url, @Nullable Body body) {}

  /** A tab's alerts and questions, which outlast its documents. */
  static final class Dialogs {
    final List<String> shown = new ArrayList<>();
    @Nullable Boolean answer;
  }

  public final Document document;
  public final Map<String, String> localStorage;
  public final Map<String, String> sessionStorage;

  final List<String> errors = new ArrayList<>();
  final List<LiveStream> streams = new ArrayList<>();
  @Nullable Navigation navigation;
  URI address;

  private final Http http;
  private final Dialogs dialogs;

  Host(
      Http http,
      Dialogs dialogs,
      URI address,
      Document document,
      Map<String, String> localStorage,
      Map<String, String> sessionStorage) {
    this.http = http;
    this.dialogs = dialogs;
    this.address = address;
    this.document = document;
    this.localStorage = localStorage;
    this.sessionStorage = sessionStorage;
  }

  public String address() {
    return address.toString();
  }

  /** A URL as the page's links mean it. */
  public String resolve(String url) {
    // jsoup resolves as browsers do, where java.net.URI mistakes a bare query.
    return new Element("a")
        .attr("href", url)
        .appendTo(Document.createShell(address()))
        .absUrl("href")
        .replace(" ", "%20");
  }

  public void setAddress(String url) {
    address = URI.create(url);
  }

  public void navigate(String url, @Nullable Body body) {
    navigation = new Navigation(URI.create(url), body);
  }

  /** The status, the final URL and the body. */
  public List<String> fetch(String url, @Nullable Body body, String[] headers) {
    HttpResponse<String> response = http.send(URI.create(url), body, headers);
    return List.of(
        Integer.toString(response.statusCode()), response.uri().toString(), response.body());
  }

  public LiveStream stream(String url, @Nullable Body body, String[] headers) {
    LiveStream stream = new LiveStream(http, http.request(URI.create(url), body, headers));
    streams.add(stream);
    return stream;
  }

  public Body body(String type, String text) {
    return new Body(type, text.getBytes(StandardCharsets.UTF_8));
  }

  public Body multipart(Object[] fields) {
    return Body.multipart(fields);
  }

  /** Shows a dialog, and gives the visitor's answer if the test has chosen one. */
  public @Nullable Boolean ask(String message) {
    dialogs.shown.add(message);
    return dialogs.answer;
  }

  public void report(String error) {
    errors.add(error);
  }

  public Node element(String name, String namespace) {
    return new Element(name, namespace);
  }

  public Node text(String text) {
    return new TextNode(text);
  }

  public Node comment(String text) {
    return new Comment(text);
  }

  /** The DOM's number for the kind of a node. */
  public int nodeType(Node node) {
    return switch (node.nodeName()) {
      case "#document" -> 9;
      case "#doctype" -> 10;
      case "#comment" -> 8;
      case "#text", "#data", "#cdata" -> 3;
      default -> 1;
    };
  }
}

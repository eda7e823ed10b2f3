package dev.bose.tools.internal.app;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Notes when a page reads what differs between visitors, which one exported file cannot follow. */
final class WatchedRequest extends HttpServletRequestWrapper {
  private static final Pattern PASSES_ON =
      Pattern.compile("(io\\.javalin|kotlin|jakarta|java|dev\\.bose\\.tools)\\..*");
  private static final Pattern SERVER = Pattern.compile("(dev\\.bose|org\\.eclipse\\.jetty)\\..*");

  private static final String SESSIONS = "dev.bose.server.internal.live.Sessions";

  private final Obstacles obstacles;

  WatchedRequest(HttpServletRequest request, Obstacles obstacles) {
    super(request);
    this.obstacles = obstacles;
  }

  /** The server's own reads do not count, nor do those of the app's logging or other handlers. */
  private void read(String what) {
    List<String> callers =
        StackWalker.getInstance()
            .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).toList());
    String reader =
        callers.stream().filter(PASSES_ON.asMatchPredicate().negate()).findFirst().orElse("");
    if (callers.stream().noneMatch(name -> name.endsWith("Bose$Routes"))) {
      return;
    }
    if (reader.equals(SESSIONS)) {
      obstacles.note("it needs a server, because it uses a session's signal");
    } else if (!SERVER.matcher(reader).matches()) {
      obstacles.note("it needs a server, because " + reader + " reads " + what);
    }
  }

  @Override
  public Cookie[] getCookies() {
    read("a cookie");
    return super.getCookies();
  }

  @Override
  public String getQueryString() {
    read("the query string");
    return super.getQueryString();
  }

  @Override
  public String getParameter(String name) {
    read("the query string");
    return super.getParameter(name);
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    read("the query string");
    return super.getParameterMap();
  }

  @Override
  public HttpSession getSession() {
    return getSession(true);
  }

  @Override
  public HttpSession getSession(boolean create) {
    read("the session");
    return super.getSession(create);
  }

  @Override
  public String getHeader(String name) {
    read("the header " + name);
    return super.getHeader(name);
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    read("the headers");
    return super.getHeaderNames();
  }

  @Override
  public StringBuffer getRequestURL() {
    read("the server's address");
    return super.getRequestURL();
  }

  @Override
  public String getRemoteAddr() {
    read("the visitor's address");
    return super.getRemoteAddr();
  }
}

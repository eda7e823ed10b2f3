package dev.bose.server.internal.mount;

import dev.bose.server.internal.Site;
import io.javalin.http.HandlerType;
import io.javalin.router.InternalRouter;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;

/**
 * Takes the base path off a request whose proxy left it on. It acts before Javalin does, so that
 * the app's own routes and path checks see the same path behind either kind of proxy.
 */
record PrefixStripper(Site site, InternalRouter javalin) implements HttpConfiguration.Customizer {
  @Override
  public Request customize(Request request, HttpFields.Mutable responseHeaders) {
    String path = request.getHttpURI().getPath();
    if (path == null || !site.basePath().leads(path) || strippedByProxy(request)) {
      return request;
    }
    String stripped = site.basePath().strip(path);
    // An app under /shop may have a /shop/... of its own, which a proxy has already uncovered.
    boolean strippedExists =
        stripped.equals("/") || isServed(request, stripped) || isFile(stripped);
    if (isServed(request, path) && !strippedExists) {
      return request;
    }
    return Request.serveAs(
        request, HttpURI.build(request.getHttpURI()).path(stripped).asImmutable());
  }

  private boolean strippedByProxy(Request request) {
    String forwarded = request.getHeaders().get("X-Forwarded-Prefix");
    return site.basePath().prefix().equals(forwarded) && site.router().hasFolder(forwarded);
  }

  private boolean isServed(Request request, String path) {
    return javalin.hasHttpHandlerEntry(HandlerType.findOrCreate(request.getMethod()), path)
        || site.router().hasFolder(path);
  }

  private boolean isFile(String path) {
    return path.startsWith("/_bose/") || site.publicFiles().find(path) != null;
  }
}

package dev.bose.tools.internal.app;

import java.util.Objects;
import org.eclipse.jetty.server.AbstractNetworkConnector;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;

/** Decides where the app's server listens, whatever address its main method asks for. */
final class Listener implements LifeCycle.Listener {
  private final String host;
  private final boolean anyPort;
  private volatile @Nullable AbstractNetworkConnector first;

  /** With {@code anyPort} the app's own port is replaced by a free one. */
  Listener(String host, boolean anyPort) {
    this.host = host;
    this.anyPort = anyPort;
  }

  @Override
  public void lifeCycleStarting(LifeCycle server) {
    for (Connector connector : ((Server) server).getConnectors()) {
      if (connector instanceof AbstractNetworkConnector network) {
        network.setHost(host);
        if (anyPort) {
          network.setPort(0);
        }
        if (first == null || isSecure(first)) {
          first = network;
        }
      }
    }
  }

  /** Whether the server has asked for its port and does not have it. */
  boolean isBinding() {
    return first != null && first.getLocalPort() <= 0;
  }

  /** The host and the port, like {@code 127.0.0.1:5173}. */
  String address() {
    AbstractNetworkConnector connector = Objects.requireNonNull(first);
    int port = connector.getLocalPort() > 0 ? connector.getLocalPort() : connector.getPort();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  /** The URL of the server's root, with no final slash. */
  String origin() {
    return (isSecure(Objects.requireNonNull(first)) ? "https://" : "http://") + address();
  }

  private static boolean isSecure(Connector connector) {
    return connector.getProtocols().contains("ssl");
  }
}

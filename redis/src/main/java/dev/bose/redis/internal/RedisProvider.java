package dev.bose.redis.internal;

import dev.bose.server.internal.store.Store;
import java.net.URI;
import java.net.URISyntaxException;

/** Opens a {@link RedisStore}. */
public final class RedisProvider implements Store.Provider {
  private static final int DEFAULT_PORT = 6379;

  @Override
  public Store open(String url, Store.Listener listener) {
    try {
      URI given = new URI(url);
      if (given.getHost() != null && String.valueOf(given.getScheme()).matches("rediss?")) {
        String authority = given.getRawAuthority();
        return new RedisStore(
            given.getPort() > 0
                ? given
                : new URI(url.replace(authority, authority + ":" + DEFAULT_PORT)),
            listener);
      }
    } catch (URISyntaxException malformed) {
      // Its message would put the password in the log.
    }
    throw new IllegalArgumentException(
        "BOSE_REDIS_URL must look like redis://user:password@host:6379/0, or start with rediss://.");
  }
}

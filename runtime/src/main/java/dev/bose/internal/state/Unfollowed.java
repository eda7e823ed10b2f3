package dev.bose.internal.state;

import dev.bose.internal.Sendable;
import java.util.List;

/**
 * A signal that an effect only writes or peeks at, so that its changes must not start the effect.
 */
public record Unfollowed(Object signal) implements Sendable {
  @Override
  public String reviver() {
    return "unfollowedFromState";
  }

  @Override
  public List<Object> arguments() {
    return List.of(signal);
  }
}

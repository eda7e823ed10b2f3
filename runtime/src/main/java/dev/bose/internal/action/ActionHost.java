package dev.bose.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.RequestScope;
import dev.bose.internal.render.Offers;
import org.jspecify.annotations.Nullable;

/** The web server, as an action sees it while its page renders. It is attached to the scope. */
public interface ActionHost extends Offers {
  /** The last query parameter of a post to an action, and the form field that holds its token. */
  String MARK = "_bose";

  /** The calling thread's host. */
  static ActionHost current() {
    ActionHost host = RequestScope.require("server$").attachment(ActionHost.class);
    if (host == null) {
      throw new IllegalStateException("server$ needs a server, and this render has none.");
    }
    return host;
  }

  @Override
  default Object offer(String recordName) {
    return Actions.offer(recordName);
  }

  /** Where the browser posts: this request's own URL, with a mark. */
  String url();

  /**
   * A token that lets the holder run the action at {@link #url} with these captures, and reveals
   * neither. Equal arguments give equal tokens.
   */
  String seal(String id, String captures);

  /**
   * How the action ended, if this render follows its post by a form without JavaScript; else null.
   * Ask once for each action that is made, and start its signals from the answer.
   */
  @Nullable Outcome outcome(String token);

  /** Throws an {@link ActionException} if the input breaks its Jakarta Validation constraints. */
  void validate(@Nullable Object input);

  /** The type under which this very object is provided to pages; null if it is no service. */
  @Nullable Class<?> serviceType(Object value);

  /** This request's service of a type from {@link #serviceType}. */
  Object service(Class<?> type);

  /** Loads the application's classes. */
  ClassLoader classLoader();

  /** What the visitor may learn of a failure. One that is not meant for them is logged. */
  ActionException explain(Throwable failure);

  /** The text by which a later request finds a shared signal again; null for any other value. */
  @Nullable String pack(Object value);

  /** The signal for a text from {@link #pack}. */
  Object unpack(String text);
}

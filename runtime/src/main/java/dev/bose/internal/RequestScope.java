package dev.bose.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that belongs to one request. A thread sees it only for the length of {@link #call}. */
public final class RequestScope {

  private final Map<Class<?>, Object> attachments = new ConcurrentHashMap<>(8);
  private final Set<String> styles = new LinkedHashSet<>();
  private final String basePath;

  /** A scope for an app served under {@code basePath}: empty, or like {@code /shop}. */
  public RequestScope(String basePath) {
    this.basePath = basePath;
  }

  /** The calling thread's request, if it is serving one. */
  public static @Nullable RequestScope current() {
    return Frame.current().scope;
  }

  /** The calling thread's request; {@code function} is named in the error if there is none. */
  public static RequestScope require(String function) {
    RequestScope scope = current();
    if (scope == null) {
      throw new IllegalStateException(
          function
              + " needs a request, and this thread is serving none. To use it in a task that a"
              + " page starts, run the task on Bose.withContext(executor).");
    }
    return scope;
  }

  /** Runs {@code work} inside this request, and leaves the thread as it was found. */
  public <T extends @Nullable Object> T call(Callable<T> work) throws Exception {
    Frame outer = Frame.enter(this);
    try {
      return work.call();
    } finally {
      Frame.restore(outer);
    }
  }

  /** As {@link #call}, for work with no result. */
  public void run(Runnable work) {
    Frame outer = Frame.enter(this);
    try {
      work.run();
    } finally {
      Frame.restore(outer);
    }
  }

  public String basePath() {
    return basePath;
  }

  /** Notes that the response needs the style sheet of this id. */
  public synchronized void useStyle(String id) {
    styles.add(id);
  }

  /** The style sheets asked for so far, in order of first use. */
  public synchronized List<String> styles() {
    return List.copyOf(styles);
  }

  /** Keeps one value of a type, such as the web server's own request, until the request ends. */
  public <T> void attach(Class<T> type, T value) {
    attachments.put(type, value);
  }

  /** The value of a type, which {@code make} gives on first use. */
  public <T> T attachment(Class<T> type, Supplier<T> make) {
    return type.cast(attachments.computeIfAbsent(type, unused -> make.get()));
  }

  public <T> @Nullable T attachment(Class<T> type) {
    return type.cast(attachments.get(type));
  }
}

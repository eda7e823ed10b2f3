package dev.bose.tools.internal.app;

import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Brings each session up to date with the classes, on its first request after a reload. */
final class Sessions {
  private final Classes classes;
  private final Map<HttpSession, Boolean> current = new WeakHashMap<>();

  Sessions(Classes classes) {
    this.classes = classes;
  }

  synchronized void outdateAll() {
    current.clear();
  }

  synchronized void update(HttpSession session) {
    if (current.put(session, true) != null) {
      return;
    }
    Migration migration = new Migration(classes);
    for (String name : Collections.list(session.getAttributeNames())) {
      try {
        session.setAttribute(name, migration.carry(session.getAttribute(name)));
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        session.removeAttribute(name);
        System.out.println(
            "Session attribute \"" + name + "\" no longer fits its class and is dropped: " + e);
        // What the failed attempt remembers is only partly rebuilt.
        migration = new Migration(classes);
      }
    }
  }
}

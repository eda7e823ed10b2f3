package dev.bose.internal.action;

import java.util.Map;

/** Some of an app's actions. The compiler writes these and lists them as services. */
public interface ActionProvider {
  /** By id. An id has no line break, and must change when the types of its captures do. */
  Map<String, ServerFunction> functions();
}

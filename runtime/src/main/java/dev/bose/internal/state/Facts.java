package dev.bose.internal.state;

import dev.bose.internal.Code;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the code of a page, taken together, needs from the server. */
final class Facts implements PageFacts {
  private static final String TAG = "tag:";

  private static final String PASSED = "passed:";

  private final Set<Code> met = Collections.newSetFromMap(new IdentityHashMap<>(8));
  private final List<Code> codes = new ArrayList<>();
  private final Set<String> all = new HashSet<>();
  private final Map<String, String> tags = new HashMap<>();

  /** The facts about the fields of arguments that no code is yet known to pass. */
  private final List<String> unpassed = new ArrayList<>();

  private @Nullable Code latest;

  @SuppressWarnings("ReferenceEquality")
  void add(Code code) {
    boolean repeated = code == latest;
    latest = code;
    if (repeated || !met.add(code)) {
      return;
    }
    codes.add(code);
    for (String fact : code.facts()) {
      if (fact.startsWith(PASSED)) {
        unpassed.add(fact);
      } else if (all.add(fact) && fact.startsWith(TAG)) {
        int equals = fact.indexOf('=');
        tags.put(fact.substring(TAG.length(), equals), fact.substring(equals + 1));
      }
    }
    unpassed.removeIf(this::readIfPassed);
  }

  /** Takes {@code passed:INPUT:FIELD} as a read, once some code calls an action with that input. */
  private boolean readIfPassed(String fact) {
    int colon = fact.lastIndexOf(':');
    boolean called = has("calls:*") || has("calls:" + fact.substring(PASSED.length(), colon));
    if (called) {
      all.add("read" + fact.substring(colon));
    }
    return called;
  }

  boolean has(String fact) {
    return all.contains(fact);
  }

  /** Grows whenever a fact is added. */
  int count() {
    return all.size();
  }

  /** What state calls a JavaScript function; null if the page does not load it. */
  @Nullable String tag(String reviver) {
    String tag = tags.get(reviver);
    String substitute = tag == null ? Containers.substitute(reviver) : null;
    return substitute == null ? tag : tag(substitute);
  }

  List<Code> codes() {
    return Collections.unmodifiableList(codes);
  }

  @Override
  public boolean test(String fact) {
    return has(fact);
  }

  @Override
  public Collection<String> all() {
    return Collections.unmodifiableSet(all);
  }
}

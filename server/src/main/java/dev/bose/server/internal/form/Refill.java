package dev.bose.server.internal.form;

import dev.bose.internal.action.ActionHost;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.FormElement;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a form that failed without JavaScript as a script would have left it: still filled in, its
 * wrong fields marked, the first of them focused. It edits the finished page, since the fields may
 * come from any component, and it changes no byte outside their tags.
 */
public final class Refill {
  private record Edit(int end, String text) {}

  private static final Set<String> FIELDS = Set.of("input", "textarea", "select");
  private static final Set<String> NOT_TYPED =
      Set.of("hidden", "password", "file", "submit", "button", "reset", "image");

  private static final Pattern TEXTAREA_END = Pattern.compile("(?i)</textarea");

  private final String page;
  private final Map<String, List<String>> values;
  private final @Nullable FormElement form;
  private final TreeMap<Integer, Edit> edits = new TreeMap<>();

  /** Finds the form that posted {@code values}, among those that hold {@code token}. */
  public Refill(byte[] page, String token, Map<String, List<String>> values) {
    this.page = new String(page, StandardCharsets.UTF_8);
    this.values = values;
    // The rows of a list often share one action, and differ only in their hidden fields.
    this.form =
        Jsoup.parse(this.page, Parser.htmlParser().setTrackPosition(true)).forms().stream()
            .filter(found -> fields(found).stream().anyMatch(field -> holds(field, token)))
            .min(Comparator.comparingLong(this::hiddenDifferences))
            .orElse(null);
  }

  private static List<Element> fields(FormElement form) {
    return form.elements().stream()
        .filter(field -> FIELDS.contains(field.normalName()) && field.hasAttr("name"))
        .filter(field -> field.sourceRange().isTracked() && !field.hasAttr("disabled"))
        .sorted(Comparator.comparingInt(field -> field.sourceRange().startPos()))
        .toList();
  }

  private static boolean holds(Element field, String token) {
    return field.attr("name").equals(ActionHost.MARK) && field.attr("value").equals(token);
  }

  private static String type(Element field) {
    return field.attr("type").toLowerCase(Locale.ROOT);
  }

  private long hiddenDifferences(FormElement candidate) {
    return fields(candidate).stream()
        .filter(field -> type(field).equals("hidden"))
        .filter(field -> !sent(field).contains(field.attr("value")))
        .count();
  }

  private List<String> sent(Element field) {
    return values.getOrDefault(field.attr("name"), List.of());
  }

  /** The values that are worth keeping until the next request: never a password. */
  public Map<String, List<String>> kept() {
    Map<String, List<String>> kept = new HashMap<>(values);
    List<Element> fields = form == null ? List.of() : fields(form);
    kept.keySet()
        .retainAll(fields.stream().map(field -> field.attr("name")).collect(Collectors.toSet()));
    fields.stream().filter(Refill::isPassword).forEach(field -> kept.remove(field.attr("name")));
    return kept;
  }

  /** A password field that the visitor chose to reveal has another type. */
  private static boolean isPassword(Element field) {
    return type(field).equals("password") || field.attr("autocomplete").contains("password");
  }

  /** The page with the values in place and the fields named in {@code wrong} marked. */
  public byte[] apply(Set<String> wrong) {
    Map<String, Deque<String>> unused = new HashMap<>();
    boolean focused = false;
    for (Element field : form == null ? List.<Element>of() : fields(form)) {
      String name = field.attr("name");
      if (!isPassword(field)) {
        fill(field, unused.computeIfAbsent(name, key -> new ArrayDeque<>(sent(field))));
        // The page's state still has the first value, until the loader reports this one.
        field.attr("bose:refilled", field.hasAttr("bose:bind"));
      }
      if (wrong.contains(name) && !type(field).equals("hidden")) {
        field.attr("aria-invalid", "true").attr("autofocus", !focused);
        focused = true;
      } else if (!wrong.isEmpty()) {
        field.removeAttr("autofocus");
      }
      rewrite(field);
    }
    StringBuilder edited = new StringBuilder(page);
    edits.descendingMap().forEach((start, edit) -> edited.replace(start, edit.end(), edit.text()));
    return edited.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void fill(Element field, Deque<String> unused) {
    String type = type(field);
    if (field.nameIs("select")) {
      for (Element option : field.getElementsByTag("option")) {
        String value = option.hasAttr("value") ? option.attr("value") : option.text();
        rewrite(option.attr("selected", sent(field).contains(value)));
      }
    } else if (type.equals("checkbox") || type.equals("radio")) {
      field.attr(
          "checked", sent(field).contains(field.hasAttr("value") ? field.attr("value") : "on"));
    } else if (type.equals("hidden")) {
      unused.remove(field.attr("value"));
    } else if (!NOT_TYPED.contains(type) && !unused.isEmpty()) {
      String text = unused.remove();
      if (field.nameIs("textarea")) {
        // Browsers drop one newline after <textarea>, which keeps a typed one safe.
        int start = field.sourceRange().endPos();
        Matcher end = TEXTAREA_END.matcher(page);
        edits.put(
            start, new Edit(end.find(start) ? end.start() : start, "\n" + Entities.escape(text)));
      } else {
        field.attr("value", text);
      }
    }
  }

  private void rewrite(Element element) {
    Range tag = element.sourceRange();
    String text = "<" + element.normalName() + element.attributes().html() + ">";
    edits.put(tag.startPos(), new Edit(tag.endPos(), text));
  }
}

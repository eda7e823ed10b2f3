package dev.bose.compiler.internal.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/**
 * Code that only some programs need, such as the check on an array store. Whether this one does is
 * known only when all is translated, so until then the text holds a placeholder.
 */
final class Choices {
  // A string literal would have this character escaped.
  private static final Pattern PLACEHOLDER = Pattern.compile("\\x02(\\d+)\\x02");

  private static final class Choice {
    final BooleanSupplier needed;
    final Supplier<String> exact;
    String text;
    boolean taken;

    Choice(BooleanSupplier needed, Supplier<String> exact, String plain) {
      this.needed = needed;
      this.exact = exact;
      this.text = plain;
    }
  }

  private final JavaModel java;
  private final List<Choice> all = new ArrayList<>();
  private final Set<TypeElement> caught = new HashSet<>();

  Choices(JavaModel java) {
    this.java = java;
  }

  /** Stands for {@code exact} if it comes to be {@code needed}, which once true must stay so. */
  String choose(BooleanSupplier needed, Supplier<String> exact, String plain) {
    all.add(new Choice(needed, exact, plain));
    return "\2" + (all.size() - 1) + "\2";
  }

  /** Stands for {@code text}, or for nothing. */
  String optional(BooleanSupplier needed, String text) {
    return choose(needed, () -> text, "");
  }

  /** Stands for {@code function(js, argument)}, or for {@code js} alone. */
  String wrap(BooleanSupplier needed, String function, String js, Supplier<String> argument) {
    return optional(needed, function + "(")
        + js
        + choose(needed, () -> "," + argument.get() + ")", "");
  }

  void noteCatch(TypeElement type) {
    caught.add(type);
  }

  /** Whether browser code has a catch clause that would receive an exception of java.lang. */
  BooleanSupplier ifCaught(String simpleName) {
    List<TypeElement> handlers = java.supertypes(java.named("java.lang." + simpleName));
    return () -> handlers.stream().anyMatch(caught::contains);
  }

  /** Takes the choices that are needed by now, and says whether there were any. */
  boolean decide() {
    boolean any = false;
    // Taking one may add others.
    for (int i = 0; i < all.size(); i++) {
      Choice choice = all.get(i);
      if (!choice.taken && choice.needed.getAsBoolean()) {
        choice.taken = true;
        choice.text = choice.exact.get();
        any = true;
      }
    }
    return any;
  }

  /** The code with its placeholders replaced. */
  String settle(String code) {
    return PLACEHOLDER
        .matcher(code)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(settle(all.get(Integer.parseInt(found.group(1))).text)));
  }
}

import java.util.*;
import java.util.function.*;
import java.util.regex.Pattern;

public class PasswordRules {
  enum Rule {
    LENGTH("at least 8 characters", text -> text.length() >= 8),
    DIGIT("a digit", text -> text.matches(".*\\d.*")),
    CASES("both cases", text -> !text.equals(text.toLowerCase()) && !text.equals(text.toUpperCase())),
    REPEATS("no triple letters", Pattern.compile("(.)\\1\\1").asPredicate().negate());

    final String message;
    final Predicate<String> check;

    Rule(String message, Predicate<String> check) {
      this.message = message;
      this.check = check;
    }
  }

  public static void main(String[] args) {
    for (String password : List.of("aaa", "Correct7horse", "PASSWORD1")) {
      List<String> missing = EnumSet.allOf(Rule.class).stream().filter(rule -> !rule.check.test(password)).map(rule -> rule.message).toList();
      System.out.println(missing.isEmpty() ? "ok" : "Needs " + String.join(", ", missing));
    }
  }
}

import java.util.*;

public class FormRules {
  record Rule(String field, String regex, String message) {}
  static final List<Rule> RULES = List.of(new Rule("zip", "\\d{5}(-\\d{4})?", "bad zip"), new Rule("email", "^[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+$", "bad email"));

  public static void main(String[] args) throws Exception {
    Map<String, String> form = Map.of("zip", "1234", "email", "a@b.co");
    for (Rule r : RULES) if (!form.getOrDefault(r.field(), "").matches(r.regex())) System.out.println(r.field() + ": " + r.message());
  }
}

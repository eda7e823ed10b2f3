import java.util.*;

public class Brackets {
  private static final Map<Character, Character> PAIRS = Map.of(')', '(', ']', '[', '}', '{');

  static boolean balanced(String text) {
    Stack<Character> open = new Stack<>();
    for (char c : text.toCharArray()) {
      if (PAIRS.containsValue(c)) open.push(c);
      else if (PAIRS.containsKey(c) && (open.empty() || !open.pop().equals(PAIRS.get(c)))) return false;
    }
    return open.isEmpty();
  }

  public static void main(String[] args) {
    List.of("{[a](b)}", "([)]", "((", "").forEach(text -> System.out.println(text + ": " + balanced(text)));
  }
}

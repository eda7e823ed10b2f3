import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class CharacterIdentity {
  public static void main(String[] args) throws Exception {
    Map<Character, Character> pairs = Map.of(')', '(', ']', '[');
    Deque<Character> open = new ArrayDeque<>();
    boolean ok = true;
    for (char c : "([])[)".toCharArray()) {
      if (pairs.containsValue(c)) open.push(c);
      else if (open.isEmpty() || open.pop() != pairs.get(c)) ok = false;
      System.out.println(ok);
    }
  }
}

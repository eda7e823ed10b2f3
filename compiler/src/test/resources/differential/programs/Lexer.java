import java.util.*;
import java.util.regex.*;

public class Lexer {
  enum Kind {
    NUMBER("\\d+(\\.\\d+)?"), NAME("[A-Za-z_]\\w*"), OP("[-+*/=()]"), SPACE("\\s+");
    final Pattern pattern;
    Kind(String regex) { pattern = Pattern.compile(regex); }
  }
  record Token(Kind kind, String text) {}
  static List<Token> lex(String s) {
    List<Token> out = new ArrayList<>();
    int pos = 0;
    outer:
    while (pos < s.length()) {
      for (Kind k : Kind.values()) {
        Matcher m = k.pattern.matcher(s).region(pos, s.length());
        if (m.lookingAt()) { if (k != Kind.SPACE) out.add(new Token(k, m.group())); pos = m.end(); continue outer; }
      }
      throw new IllegalStateException("Unexpected '" + s.charAt(pos) + "' at " + pos);
    }
    return out;
  }

  public static void main(String[] args) throws Exception {
    System.out.println(lex("area = 3.14 * (r*r)"));
    try { lex("a ? b"); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
  }
}

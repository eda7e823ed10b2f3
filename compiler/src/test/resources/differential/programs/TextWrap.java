import java.util.*;

public class TextWrap {
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.trim().split("\\s+")) {
      if (line.length() > 0 && line.length() + word.length() >= width) {
        lines.add(line.toString().stripTrailing());
        line.setLength(0);
      }
      line.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length()).append(' ');
    }
    lines.add(line.deleteCharAt(line.length() - 1).toString());
    return lines;
  }

  public static void main(String[] args) {
    int width = 18;
    for (String line : wrap("  a page is a function that returns some markup to a browser ", width)) {
      System.out.println("|" + String.format("%-" + width + "s", line) + "|");
    }
  }
}

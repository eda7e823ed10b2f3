package app;

public record Maths(int step) {
  public int half(int value) {
    String text = "/*1:1:app*/ $$at 1:1:app";
    if (value % 2 == 1) {
      throw new IllegalArgumentException(text + step); // throws
    }
    return value / 2;
  }
}

public class DeepRecursion {
  static int depth(int n) { return depth(n + 1) + 1; }

  static class Broken {
    static int value = Integer.parseInt("x");
  }

  public static void main(String[] args) {
    try {
      depth(0);
    } catch (StackOverflowError e) {
      System.out.println("overflow");
    }
    for (int i = 0; i < 2; i++) {
      try {
        System.out.println(Broken.value);
      } catch (NumberFormatException e) {
        System.out.println("not wrapped");
      } catch (ExceptionInInitializerError e) {
        System.out.println(e.getCause());
      } catch (NoClassDefFoundError e) {
        System.out.println("still broken");
      }
    }
  }
}

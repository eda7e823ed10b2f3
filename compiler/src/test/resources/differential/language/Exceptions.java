public class Exceptions {
  static class Refused extends Exception {
    final int code;
    Refused(String message, int code) {
      super(message + code);
      this.code = code;
    }
  }

  static class Late extends IllegalStateException {
    Late(Throwable cause) { super("late", cause); }
    @Override public String getMessage() { return "very " + super.getMessage(); }
  }

  static class Quiet extends RuntimeException {}

  static class Door implements AutoCloseable {
    final String name;
    Door(String name) { this.name = name; }
    @Override public void close() {
      System.out.println("close " + name);
      if (name.equals("stuck")) throw new IllegalStateException(name);
    }
  }

  static int overridden() {
    try {
      throw new Quiet();
    } finally {
      return 2;
    }
  }

  static int kept() {
    int n = 1;
    try {
      return n;
    } finally {
      n = 5;
      System.out.println("finally " + n);
    }
  }

  static int deep(int n) { return deep(n + 1) + 1; }

  public static void main(String[] args) throws Exception {
    try {
      try {
        throw new Refused("no ", 4);
      } catch (IllegalArgumentException | ArithmeticException e) {
        System.out.println("wrong");
      } catch (Refused e) {
        System.out.println(e + " " + e.code);
        throw new Late(e);
      } finally {
        System.out.println("cleanup");
      }
    } catch (RuntimeException e) {
      System.out.println(e + " / " + e.getCause().getMessage() + " " + e.getClass().getSimpleName());
    }
    System.out.println(new Quiet() + " " + new Quiet().getMessage() + overridden() + kept());
    Door outer = new Door("outer");
    try (outer; Door a = new Door("stuck"); Door none = null; AutoCloseable c = () -> System.out.println("lambda")) {
      throw new Quiet();
    } catch (Quiet | IllegalStateException e) {
      System.out.println(e.getClass().getName() + e.getSuppressed().length + e.getSuppressed()[0].getMessage());
    }
    try (Door a = new Door("stuck")) {
      System.out.println("body");
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
    for (int i = 0; i < 2; i++) {
      try {
        continue;
      } finally {
        System.out.println("turn " + i);
      }
    }
    try {
      Door nothing = null;
      nothing.close();
    } catch (Exception e) {
      System.out.println(e instanceof NullPointerException);
    }
    try {
      throw null;
    } catch (NullPointerException e) {
      System.out.println("threw null");
    }
    try {
      Object text = "text";
      Door door = (Door) text;
    } catch (ClassCastException e) {
      System.out.println("not a door");
    }
  }
}

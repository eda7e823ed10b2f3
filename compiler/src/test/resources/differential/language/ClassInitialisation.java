public class ClassInitialisation {
  static String log = "";

  static int note(String text) {
    log += text + ";";
    return 7;
  }

  static class Parent {
    static final int CONSTANT = 3;
    static int first = note("parent field");
    static { note("parent block"); }
  }

  static class Child extends Parent {
    static int early = peek();
    static int late = 5;
    static final long BLANK;
    static int unread = note("unread field");
    static { BLANK = late * 2L; }
    static int peek() { return late; }
  }

  static class Made {
    static { note("made"); }
    Made(int n) {}
  }

  static class Mixed {
    static final Thread SERVER_SIDE = Thread.currentThread();
    static final int[] TABLE = {1, 2};
    static { TABLE[1] = 4; }
  }

  interface Limits { int[] RANGE = {note("limits")}; }

  enum Planet {
    A, B;
    static int built;
    static { for (Planet planet : values()) built += planet.ordinal() + 1; }
  }

  static Child nobody() {
    note("evaluated");
    return null;
  }

  public static void main(String[] args) {
    System.out.println(Child.CONSTANT + log);
    System.out.println(Child.first + log);
    System.out.println(Child.peek() + log);
    System.out.println(Child.early + " " + Child.BLANK + nobody().late++ + Child.late);
    new Made(note("argument"));
    System.out.println(Mixed.TABLE[1] + " " + Limits.RANGE[0] + Planet.built + log);
  }
}

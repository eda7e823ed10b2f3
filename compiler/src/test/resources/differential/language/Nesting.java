import java.util.function.*;

public class Nesting {
  private int count = 1;
  String label = "outer";

  class Inner {
    int count = 10;
    class Deeper {
      int sum() { return count + Nesting.this.count++ + twice(); }
    }
    String label() { return label; }
  }

  class Special extends Inner {
    Special() { count = 20; }
  }

  static class Outside extends Inner {
    Outside(Nesting outer) { outer.super(); }
  }

  abstract static class Counter {
    final int start;
    Counter(int start, String... notes) { this.start = start + notes.length + step(); }
    abstract int step();
  }

  private int twice() { return count * 2; }

  String locals(int seed) {
    String suffix = "s" + seed;
    class Local {
      String text(int depth) { return depth == 0 ? label + suffix : new Local().text(depth - 1) + seed; }
    }
    class Derived extends Local {
      @Override String text(int depth) { return "<" + super.text(depth) + ">"; }
    }
    Supplier<Local> maker = Derived::new;
    Supplier<String> nested = new Supplier<>() {
      int calls;
      @Override public String get() {
        calls++;
        return new Object() {
          @Override public String toString() { return calls + suffix + count + new Local().text(0); }
        }.toString();
      }
    };
    nested.get();
    return maker.get().text(2) + nested.get();
  }

  public static void main(String[] args) {
    Nesting outer = new Nesting();
    Inner inner = outer.new Inner();
    System.out.println(inner.new Deeper().sum() + " " + outer.new Special().new Deeper().sum() + new Outside(outer).label());
    System.out.println(outer.locals(7));
    int step = outer.count;
    Counter counter = new Counter(5, "a", "b") {
      @Override int step() { return step; }
    };
    var anonymous = new Object() {
      int hits = step;
      { hits *= 2; }
      int hit() { return ++hits; }
    };
    Inner changed = outer.new Inner() {
      @Override String label() { return super.label() + step; }
    };
    record Pair(int a, int b) {}
    enum Coin { HEADS, TAILS }
    interface Tossed { Coin side(); }
    Tossed tossed = () -> Coin.TAILS;
    System.out.println(counter.start + " " + anonymous.hit() + changed.label() + new Pair(1, 2) + tossed.side());
  }
}

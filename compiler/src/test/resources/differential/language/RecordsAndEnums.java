import java.util.function.*;

public class RecordsAndEnums {
  sealed interface Shape permits Circle, Rect { double size(); }
  record Circle(double size) implements Shape {}
  record Rect(int w, int h) implements Shape, Comparable<Rect> {
    static final Rect UNIT = new Rect(1);
    Rect {
      if (w < 0) throw new IllegalArgumentException("w " + w);
      h = h < 0 ? -h : h;
    }
    Rect(int side) { this(side, side); }
    @Override public double size() { return w * h; }
    @Override public int compareTo(Rect other) { return w - other.w; }
  }
  record All(boolean z, byte b, char c, short s, long l, float f, double d, String t, Shape shape) {}
  record Name(String first, String... rest) {
    Name(String first, String... rest) {
      this.first = first + "!";
      this.rest = rest;
    }
    @Override public String first() { return "<" + first + ">"; }
    @Override public String toString() { return first() + rest.length; }
  }
  record Empty() {}

  enum Op implements IntBinaryOperator {
    ADD("+") {
      @Override public int applyAsInt(int a, int b) { return a + b; }
    },
    MUL("*") {
      @Override public int applyAsInt(int a, int b) { return a * b; }
      @Override public String toString() { return "times " + super.toString(); }
    };
    final String sign;
    Op(String sign) { this.sign = sign + name() + ordinal(); }
  }

  interface Titled { String name(); }
  enum Day implements Titled {
    MON, TUE, WED;
    static final Day[] ALL = values();
    Day next() { return ALL[(ordinal() + 1) % ALL.length]; }
  }

  public static void main(String[] args) {
    for (Shape shape : new Shape[] {new Circle(2), new Rect(2, -3), Rect.UNIT}) {
      System.out.println(shape + " " + shape.size() + (shape instanceof Rect r && r.w() > 1 ? r.h() : -1));
    }
    All all = new All(true, (byte) -1, 'c', (short) 2, 1L << 40, 0.1f, Double.NaN, null, new Circle(-0.0));
    All same = new All(true, (byte) -1, 'c', (short) 2, 1L << 40, 0.1f, Double.NaN, null, new Circle(-0.0));
    System.out.println(all + " " + all.equals(same) + (all.hashCode() == same.hashCode()) + new Circle(0).equals(all.shape()));
    System.out.println(new Name("a", "b", "c") + " " + new Empty() + new Empty().equals(new Empty()) + new Empty().equals(null));
    Comparable<Rect> comparable = new Rect(5);
    System.out.println(comparable.compareTo(Rect.UNIT));
    try {
      new Rect(-1, 1);
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
    for (Op op : Op.values()) {
      IntBinaryOperator function = op;
      System.out.println(op + op.sign + op.applyAsInt(3, 4) + function.applyAsInt(5, 6) + op.getDeclaringClass().getSimpleName());
    }
    Day.values()[0] = null;
    Titled titled = Day.WED.next();
    System.out.println(titled.name() + Day.valueOf("TUE").compareTo(Day.WED) + (Day.values()[0] == Day.MON));
    try {
      Day.valueOf("mon");
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}

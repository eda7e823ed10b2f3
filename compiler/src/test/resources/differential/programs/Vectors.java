import java.util.*;

public class Vectors {
  static final class Vector {
    final double x, y;
    Vector(double x, double y) { this.x = x; this.y = y; }
    Vector rotate(double degrees) {
      double angle = Math.toRadians(degrees);
      return new Vector(Math.rint(x * Math.cos(angle) - y * Math.sin(angle)), Math.rint(x * Math.sin(angle) + y * Math.cos(angle)));
    }
    @Override public boolean equals(Object o) {
      if (this == o) return true;
      if (o == null || getClass() != o.getClass()) return false;
      Vector other = (Vector) o;
      return Double.compare(other.x, x) == 0 && Double.compare(other.y, y) == 0;
    }
    @Override public int hashCode() {
      long bits = Double.doubleToLongBits(x);
      return 31 * (int) (bits ^ (bits >>> 32)) + Double.hashCode(y);
    }
    @Override public String toString() { return String.format(Locale.US, "(%.1f, %.1f)", x, y); }
  }

  public static void main(String[] args) {
    Set<Vector> seen = new LinkedHashSet<>();
    for (Vector v = new Vector(3, 4); seen.add(v); ) v = v.rotate(90);
    System.out.println(seen + " " + Math.hypot(3, 4) + " " + seen.hashCode());
  }
}

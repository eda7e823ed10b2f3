public class Inheriting {
  interface Named {
    String name();
    default String greet() { return prefix() + name(); }
    private String prefix() { return "Hi "; }
    static Named of(String name) { return () -> name; }
  }

  interface Loud extends Named {
    @Override default String greet() { return Named.super.greet() + "!"; }
  }

  abstract static class Animal implements Named {
    String sound = "...";
    int legs = 4;
    { System.out.println("animal block"); }
    Animal() { System.out.println("constructing " + describe()); }
    abstract String describe();
    private String secret() { return "animal"; }
    String tell() { return secret(); }
    static String family() { return "animals"; }
    Object self() { return "animal"; }
  }

  static class Dog extends Animal implements Loud {
    String sound = "woof";
    long age;
    Dog() { this(3); age++; }
    Dog(long age) {
      if (age < 0) return;
      this.age = age;
    }
    @Override public String name() { return "dog"; }
    @Override String describe() { return sound + age + super.sound; }
    String secret() { return "dog"; }
    @Override String self() { return "dog of " + super.self(); }
    @Override public String toString() { return "Dog" + age; }
  }

  static class Puppy extends Dog {
    Puppy() { super(-1); }
    @Override public String greet() { return super.greet() + "?"; }
  }

  interface Sink<T> { String take(T value); }
  static class Base { public String take(Double value) { return "took " + value * 2; } }
  static class Joined extends Base implements Sink<Double> {}

  static class Point implements Cloneable {
    int x;
    Point(int x) { this.x = x; }
    @Override public boolean equals(Object o) { return this == o || (o != null && getClass() == o.getClass() && x == ((Point) o).x); }
    public boolean equals(Point other) { return false; }
    @Override public int hashCode() { return x; }
    @Override public Point clone() {
      try {
        return (Point) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  static String pick(int n) { return "int"; }
  static String pick(long n) { return "long"; }
  static String pick(Integer n) { return "Integer"; }
  static String pick(Object n) { return "Object"; }
  static String pick(Animal n) { return "Animal"; }

  public static void main(String[] args) {
    Dog dog = new Dog();
    Animal animal = dog;
    System.out.println(dog.sound + animal.sound + animal.describe() + animal.tell() + dog.secret() + animal.self() + Dog.family());
    System.out.println(animal.greet() + new Puppy().greet() + Named.of("you").greet() + dog);
    Sink<Double> sink = new Joined();
    System.out.println(sink.take(2.0));
    Object thing = dog;
    System.out.println((thing instanceof Loud) + " " + (thing instanceof Sink) + (thing instanceof Puppy) + (Named.of("") instanceof Loud));
    System.out.println(pick('a') + pick(1L) + pick((Integer) 1) + pick(1.0) + pick(dog) + pick(thing));
    Point point = new Point(1);
    Object twin = point.clone();
    System.out.println(point.equals(twin) + " " + point.equals(point) + (twin == point) + twin + new Object().equals(twin));
  }
}

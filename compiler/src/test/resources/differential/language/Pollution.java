import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Pollution {
  static void attempt(Runnable code) {
    try {
      code.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  @SuppressWarnings("unchecked")
  static <T> T sneak(Object o) {
    return (T) o;
  }

  @SuppressWarnings("unchecked")
  static <T> T[] make() {
    return (T[]) new Object[1];
  }

  static class Box<T> {
    T value;
  }

  record Name(String text) implements Comparable<Name> {
    public int compareTo(Name o) {
      return 0;
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>();
    List raw = words;
    raw.add(1);
    attempt(
        () -> {
          String s = words.get(0);
        });
    attempt(
        () -> {
          Object o = words.get(0);
        });
    attempt(() -> words.get(0));
    attempt(() -> words.get(0).length());
    attempt(
        () -> {
          for (String s : words) {}
        });
    attempt(
        () -> {
          for (Object s : words) {}
        });
    attempt(() -> words.forEach(s -> {}));
    attempt(() -> words.forEach(String::length));
    attempt(() -> System.out.println("" + words.get(0)));
    attempt(() -> System.out.println(words));
    attempt(() -> System.out.println(words.get(0) == null));
    attempt(() -> System.out.println(words.get(0) instanceof String));
    attempt(() -> new ArrayList<String>().add(words.get(0)));
    attempt(
        () -> {
          int n = Pollution.<Integer>sneak("s");
        });
    attempt(
        () -> {
          long n = Pollution.<Long>sneak(1) + 1;
        });
    attempt(
        () -> {
          Name n = sneak("s");
        });
    attempt(
        () -> {
          Name n = sneak(null);
        });
    attempt(
        () -> {
          String[] s = make();
        });
    Box<Double> box = new Box<>();
    ((Box) box).value = 1;
    attempt(() -> System.out.println(box.value * 2));
    attempt(() -> box.value++);
    attempt(() -> box.value = 2.0);
    Comparable c = new Name("a");
    attempt(() -> c.compareTo("s"));
    attempt(
        () -> {
          List<Integer> l = sneak(Set.of());
        });
  }
}

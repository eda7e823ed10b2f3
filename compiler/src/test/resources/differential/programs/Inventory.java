import java.util.*;
import java.util.stream.*;
import java.util.concurrent.atomic.AtomicInteger;

public class Inventory {
  static final class Product {
    private static final AtomicInteger IDS = new AtomicInteger();
    final int id = IDS.incrementAndGet();
    final String name;
    int stock;

    private Product(Builder builder) {
      name = Objects.requireNonNull(builder.name, "name");
      stock = builder.stock;
    }

    static class Builder {
      private String name;
      private int stock;
      Builder name(String name) { this.name = name; return this; }
      Builder stock(int stock) { this.stock = stock; return this; }
      Product build() { return new Product(this); }
    }
  }

  public static void main(String[] args) {
    Map<Integer, Product> products = Stream.of("bolt", "nut", "washer")
        .map(name -> new Product.Builder().name(name).stock(name.length()).build())
        .collect(Collectors.toMap(p -> p.id, p -> p, (a, b) -> a, TreeMap::new));
    for (Iterator<Product> it = products.values().iterator(); it.hasNext(); ) {
      if ((it.next().stock -= 3) <= 0) it.remove();
    }
    products.forEach((id, product) -> System.out.printf("%04d %s x%d%n", id, product.name, product.stock));
    try {
      new Product.Builder().build();
    } catch (NullPointerException e) {
      System.out.println("Missing " + e.getMessage());
    }
  }
}

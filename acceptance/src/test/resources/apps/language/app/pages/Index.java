package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Action;
import dev.bose.Html;

public final class Index {
  enum Tier { BASIC, GOLD }

  record User(String name, Tier tier, String passwordHash) {}

  abstract static class Offer {
    protected final double price;

    Offer(double price) {
      this.price = price;
      System.getenv("ONLY_ON_THE_SERVER");
    }

    abstract String quote(User user);
  }

  static final class Bundle extends Offer {
    private final long units;

    Bundle(double price, long units) {
      super(price);
      this.units = units;
    }

    @Override
    String quote(User user) {
      return user.name() + " pays " + price * units + " as " + user.tier() + ", " + units + " of them";
    }
  }

  static int clicks;

  static int sumOfSquares(Action<Integer, Integer> square, int count) {
    int sum = 0;
    for (int i = 1; i <= count; i++) sum += square.call(i);
    return sum;
  }

  public static Html page() {
    var shown = useSignal("");
    var user = new User("Ada", Tier.GOLD, "hunter2");
    Offer offer = new Bundle(2.5, 3);
    var square = server$((Integer n) -> n * n);
    var ten = $(() -> shown.set("" + (clicks += 10)));
    return html("""
        <button id="one" bose:on:click="shown.set(String.valueOf(++clicks))">+1</button>
        <button id="ten" bose:on:click="ten">+10</button>
        <button id="price" bose:on:click="shown.set(offer.quote(user))">Price</button>
        <button id="sum" bose:on:click="shown.set(String.valueOf(sumOfSquares(square, 3)))">Sum</button>
        <output bose:bind="shown"></output>
        """);
  }
}

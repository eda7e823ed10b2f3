import java.util.*;
import java.util.stream.*;

public class Cards {
  enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES }
  record Card(int rank, Suit suit) {
    @Override public String toString() { return "23456789TJQKA".charAt(rank) + suit.name().substring(0, 1); }
  }

  public static void main(String[] args) {
    List<Card> deck = new ArrayList<>();
    for (Suit suit : Suit.values()) for (int rank = 0; rank < 13; rank++) deck.add(new Card(rank, suit));
    Collections.shuffle(deck, new Random(42));
    for (int player = 0; player < 3; player++) {
      List<Card> hand = deck.subList(player * 7, player * 7 + 7);
      hand.sort(Comparator.comparingInt(Card::rank).thenComparing(Card::suit));
      long most = Collections.max(hand.stream().collect(Collectors.groupingBy(Card::rank, Collectors.counting())).values());
      System.out.println(hand + (most > 1 ? " " + most + " of a kind" : " high card"));
    }
  }
}

package dev.bose.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  sealed interface Payment {}

  record Card(long number) implements Payment {
    Card {
      if (number < 0) {
        throw new IllegalStateException("negative");
      }
    }
  }

  enum Cash implements Payment {
    COINS
  }

  record Box<T>(T content) {}

  record Order(
      int count,
      BigDecimal price,
      Optional<LocalDate> due,
      Map<Cash, Box<Character>> notes,
      TreeSet<String> tags,
      List<Payment> payments) {}

  private static final String VALID =
      """
      ["2","1.50",["2024-02-29"],["COINS",["x"]],["NATURAL","b","a"],[["%s",["9007199254740993"]],["%s","COINS"]]]"""
          .formatted(Card.class.getName(), Cash.class.getName());

  private static final Order ORDER =
      new Order(
          2,
          new BigDecimal("1.50"),
          Optional.of(LocalDate.of(2024, 2, 29)),
          Map.of(Cash.COINS, new Box<>('x')),
          new TreeSet<>(List.of("a", "b")),
          List.of(new Card(9007199254740993L), Cash.COINS));

  private static Object read(String json, Class<?> type) {
    Limits limits = Limits.DEFAULT;
    return Decoder.ofInput(limits).read(JsonLists.parse(json, limits.depth()), type);
  }

  private static String sealed(Object value) {
    StringBuilder out = new StringBuilder();
    new Encoder(out).write(value, Object.class, "value");
    return out.toString();
  }

  @Test
  void anArgumentIsReadAsItsDeclaredType() {
    assertEquals(ORDER, read(VALID, Order.class));
  }

  @Test
  void aCaptureKeepsItsClassesWhateverIsDeclared() {
    Object value = List.of(ORDER, Map.of(1L, "\ud800\n"), Optional.empty());
    Object json = JsonLists.parse(sealed(value), 100);
    assertEquals(value, Decoder.ofCaptures(getClass().getClassLoader()).read(json, Object.class));
  }

  @Test
  void aCaptureThatIsNotDataIsNamed() {
    Object value = new Box<>(Thread.currentThread());
    String message = assertThrows(IllegalStateException.class, () -> sealed(value)).getMessage();
    assertTrue(message.startsWith("`value.content` (java.lang.Thread)"), message);
  }

  @Test
  void aRequestCannotNameAClass() {
    assertThrows(IllegalArgumentException.class, () -> read(sealed(new Card(1)), Payment.class));
    String other = "[\"" + Box.class.getName() + "\",[null]]";
    assertThrows(IllegalArgumentException.class, () -> read(other, Payment.class));
  }

  @Test
  void aConstructorCanRefuse() {
    assertThrows(IllegalArgumentException.class, () -> read("[\"-1\"]", Card.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"1e999999999\"", "\"\"", "1", "[]", "true", "{}", "\"1\" x"})
  void whatIsNoFitNumberIsRefused(String json) {
    assertThrows(IllegalArgumentException.class, () -> read(json, BigDecimal.class));
  }

  @Test
  void lengthAndNestingAreLimited() {
    String digits = '"' + "1".repeat(101) + '"';
    assertThrows(IllegalArgumentException.class, () -> read(digits, BigDecimal.class));
    assertThrows(IllegalArgumentException.class, () -> read("[".repeat(100_000), List.class));
  }

  @Test
  void aDamagedArgumentIsAnOrderOrACleanRefusal() {
    List<String> pieces =
        List.of("", "[", "]", ",", "\"", "null", "true", "[]", "\\u12", "-", "9999999999", "\"x\"");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder json = new StringBuilder(VALID);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(json.length());
        json.replace(at, at + random.nextInt(8), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertInstanceOf(Order.class, read(json.toString(), Order.class));
      } catch (IllegalArgumentException expected) {
        refused++;
      }
    }
    assertTrue(refused > 10_000 && refused < 20_000, "refused " + refused);
  }
}

package dev.bose.acceptance.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.redis.internal.RedisProvider;
import dev.bose.server.StoreException;
import dev.bose.server.internal.store.MemoryStore;
import dev.bose.server.internal.store.SqliteStore;
import dev.bose.server.internal.store.Store;
import dev.bose.server.internal.store.Store.Item;
import dev.bose.server.internal.store.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreContractTest implements Store.Listener {
  sealed interface Payment {}

  record Card(String last4) implements Payment {}

  record Cash() implements Payment {}

  record Order(
      long id,
      String note,
      BigDecimal total,
      LocalDate day,
      List<Payment> payments,
      Map<Integer, Double> weights,
      Optional<String> gift) {
    public boolean isLarge() {
      return id > 1;
    }
  }

  record Before(String name) {}

  record After(String name, int votes, List<String> tags) {}

  private static final Order ORDER =
      new Order(
          9007199254740993L,
          "é 😀 \ud800 \0",
          new BigDecimal("12.50"),
          LocalDate.of(2026, 2, 28),
          List.of(new Card("4242"), new Cash()),
          Map.of(7, 0.1),
          Optional.empty());

  @TempDir Path folder;
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final StoredJson json = new StoredJson();

  @Override
  public void changed(String key) {
    heard.add("changed " + key);
  }

  @Override
  public void message(String topic, String text) {
    heard.add(topic + " says " + text);
  }

  @Override
  public void resumed() {
    heard.add("resumed");
  }

  private String next() throws InterruptedException {
    return heard.poll(1, TimeUnit.MINUTES);
  }

  private void assertKeepsContract(Store store) throws InterruptedException {
    assertThat(store.read("a é")).isEqualTo(Item.ABSENT);
    assertThat(store.replace("a é", 5, new Item(6, "no", 0))).isFalse();
    assertThat(store.replace("a é", 0, new Item(1, "one", 0))).isTrue();
    assertThat(next()).isEqualTo("changed a é");
    assertThat(store.replace("a é", 0, new Item(2, "no", 0))).isFalse();
    Item lasting = new Item(Long.MAX_VALUE, "two", System.currentTimeMillis() + 3_600_000);
    assertThat(store.replace("a é", 1, lasting)).isTrue();
    assertThat(store.replace("a é", Long.MAX_VALUE - 1, new Item(3, "no", 0))).isFalse();
    assertThat(store.read("a é")).isEqualTo(lasting);
    assertThat(store.replace("a é", Long.MAX_VALUE, new Item(4, "expired", 1))).isTrue();
    assertThat(store.read("a é")).isEqualTo(Item.ABSENT);
    assertThat(store.replace("a é", 0, new Item(5, "again", 0))).isTrue();
    store.publish("topic", "hello");
    assertThat(List.of(next(), next(), next(), next())).endsWith("changed a é", "topic says hello");
  }

  @Test
  void memory() throws Exception {
    assertKeepsContract(new MemoryStore(this));
  }

  @Test
  void sqlite() throws Exception {
    Path data = folder.resolve("a b?é");
    try (Store store = new SqliteStore(data, this)) {
      assertThat(data).doesNotExist();
      assertKeepsContract(store);
    }
    assertThat(data.resolve("bose.db")).exists();
  }

  @Test
  void redis() throws Exception {
    try (Redis redis = new Redis(folder);
        Store store = new RedisProvider().open(redis.url(), this)) {
      assertThat(next()).isEqualTo("resumed");
      assertKeepsContract(store);
    }
  }

  @Test
  void aValueKeepsItsExactFormAndNamesNoClass() {
    String text = json.write(ORDER, Order.class, "order");
    assertThat(text).doesNotContain("dev.bose", "java.", "large");
    assertThat(json.read(text, Order.class, "order")).isEqualTo(ORDER);
  }

  @Test
  void aNewComponentKeepsOldValuesReadable() {
    assertThat(json.read(json.write(new Before("a"), Before.class, "x"), After.class, "x"))
        .isEqualTo(new After("a", 0, null));
  }

  @Test
  void aValueIsNeverReadWithPartsMissing() {
    String text = json.write(new After("a", 1, List.of()), After.class, "x");
    assertThatThrownBy(() -> json.read(text, Before.class, "The value x"))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll("The value x", "votes");
  }

  @Test
  void formatOneStillOpens() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/formats/store-1.db")) {
      Files.copy(fixture, folder.resolve("bose.db"));
    }
    try (Store store = new SqliteStore(folder, this)) {
      assertThat(json.read(store.read("shared:order").text(), Order.class, "order"))
          .isEqualTo(ORDER);
    }
  }
}

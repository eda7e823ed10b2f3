package dev.bose.server.internal.store;

import dev.bose.server.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/** The default store: one SQLite file, opened on first use. */
public final class SqliteStore implements Store {
  /** The layout of the file, kept as its {@code user_version}. */
  private static final int FORMAT = 1;

  private static final long SWEEP_MILLIS = 60_000;

  private final Path file;
  private final Listener listener;
  private @Nullable Connection connection;
  private long sweptAt;

  public SqliteStore(Path folder, Listener listener) {
    this.file = folder.resolve("bose.db").toAbsolutePath();
    this.listener = listener;
  }

  private Connection connection() throws SQLException, IOException {
    if (connection == null) {
      Files.createDirectories(file.getParent());
      Connection opened = JDBC.createConnection("jdbc:sqlite:" + file.toUri(), new Properties());
      try {
        prepare(opened);
      } catch (SQLException e) {
        opened.close();
        throw e;
      }
      connection = opened;
    }
    return connection;
  }

  private static void prepare(Connection opened) throws SQLException {
    try (Statement sql = opened.createStatement()) {
      sql.execute("PRAGMA busy_timeout = 5000");
      try (ResultSet format = sql.executeQuery("PRAGMA user_version")) {
        if (format.next() && format.getInt(1) > FORMAT) {
          throw new SQLException("a later release of Bose wrote it, in format " + format.getInt(1));
        }
      }
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("PRAGMA synchronous = FULL");
      sql.execute(
          "CREATE TABLE IF NOT EXISTS items (key TEXT PRIMARY KEY, version INTEGER NOT NULL,"
              + " text TEXT NOT NULL, expires INTEGER NOT NULL)");
      sql.execute("CREATE INDEX IF NOT EXISTS expiring ON items (expires) WHERE expires > 0");
      sql.execute("PRAGMA user_version = " + FORMAT);
    }
  }

  @Override
  public synchronized Item read(String key) {
    try (PreparedStatement select =
        connection().prepareStatement("SELECT version, text, expires FROM items WHERE key = ?")) {
      select.setString(1, key);
      try (ResultSet row = select.executeQuery()) {
        return row.next()
            ? new Item(row.getLong(1), row.getString(2), row.getLong(3)).unlessExpired()
            : Item.ABSENT;
      }
    } catch (SQLException | IOException e) {
      throw failure(e);
    }
  }

  @Override
  public synchronized boolean replace(String key, long expected, Item item) {
    // One statement each, so that another process on the same file cannot come between.
    String sql =
        expected == 0
            ? "INSERT INTO items VALUES (?1, ?2, ?3, ?4) ON CONFLICT (key) DO UPDATE"
                + " SET version = ?2, text = ?3, expires = ?4 WHERE expires BETWEEN 1 AND ?5"
            : "UPDATE items SET version = ?2, text = ?3, expires = ?4 WHERE key = ?1 AND version = ?5";
    try (PreparedStatement write = connection().prepareStatement(sql)) {
      sweep();
      write.setString(1, key);
      write.setLong(2, item.version());
      write.setString(3, item.text());
      write.setLong(4, item.expires());
      write.setLong(5, expected == 0 ? System.currentTimeMillis() : expected);
      if (write.executeUpdate() == 0) {
        return false;
      }
    } catch (SQLException | IOException e) {
      throw failure(e);
    }
    listener.changed(key);
    return true;
  }

  private void sweep() throws SQLException, IOException {
    long now = System.currentTimeMillis();
    if (now - sweptAt > SWEEP_MILLIS) {
      sweptAt = now;
      try (PreparedStatement delete =
          connection().prepareStatement("DELETE FROM items WHERE expires > 0 AND expires <= ?")) {
        delete.setLong(1, now);
        delete.executeUpdate();
      }
    }
  }

  @Override
  public void publish(String topic, String text) {
    listener.message(topic, text);
  }

  @Override
  public synchronized void close() {
    try {
      if (connection != null) {
        connection.close();
        connection = null;
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private StoreException failure(Exception cause) {
    return new StoreException(
        "The store " + file + " cannot be used: " + cause.getMessage(), cause);
  }
}

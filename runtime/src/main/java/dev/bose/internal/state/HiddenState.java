package dev.bose.internal.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.regex.Pattern;

/** What the JDK shows of a {@link Random} or a {@link Pattern} only in its serialized form. */
public final class HiddenState {
  /** A generator's form ends with a flag, the spare Gaussian number, the seed and one more byte. */
  private static final int GENERATOR_TAIL = 18;

  private HiddenState() {}

  /** The seed, a space, and the spare Gaussian number if there is one. */
  public static String print(Random random) {
    ByteBuffer fields = tail(serialize(random));
    boolean hasSpare = fields.get() != 0;
    double spare = fields.getDouble();
    return fields.getLong() + " " + (hasSpare ? Double.toString(spare) : "");
  }

  /** The inverse of {@link #print}. The text sets three numbers, and cannot name a class. */
  public static Random generator(String text) {
    String[] parts = text.split(" ", -1);
    if (parts.length != 2 || Long.parseLong(parts[0]) >>> 48 != 0) {
      throw new IllegalArgumentException();
    }
    byte[] form = serialize(new Random(0));
    tail(form)
        .put((byte) (parts[1].isEmpty() ? 0 : 1))
        .putDouble(parts[1].isEmpty() ? 0 : Double.parseDouble(parts[1]))
        .putLong(Long.parseLong(parts[0]));
    return (Random) deserialize(form);
  }

  /** The flags that it was compiled with. Its own method adds those that the pattern turns on. */
  public static int flags(Pattern pattern) {
    // A copy is compiled only when it is first used.
    return pattern.pattern().contains("(?")
        ? ((Pattern) deserialize(serialize(pattern))).flags()
        : pattern.flags();
  }

  private static ByteBuffer tail(byte[] form) {
    return ByteBuffer.wrap(form).position(form.length - GENERATOR_TAIL);
  }

  private static byte[] serialize(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Object deserialize(byte[] form) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(form))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The JDK cannot read what it has just written", e);
    }
  }
}

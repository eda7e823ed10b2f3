import java.util.*;

public class Checksums {
  static int crc32(byte[] data) {
    int crc = ~0;
    for (byte b : data) {
      crc ^= b & 0xff;
      for (int i = 0; i < 8; i++) crc = (crc >>> 1) ^ (0xEDB88320 & -(crc & 1));
    }
    return ~crc;
  }

  static long fnv(String text) {
    long hash = 0xcbf29ce484222325L;
    for (char c : text.toCharArray()) hash = (hash ^ c) * 0x100000001b3L;
    return hash;
  }

  public static void main(String[] args) {
    byte[] bytes = "naïve".getBytes(java.nio.charset.StandardCharsets.UTF_8);
    System.out.println(String.format("%08X", crc32(bytes)) + " " + Long.toHexString(fnv("naïve")) + " " + "naïve".hashCode());
    System.out.println(Base64.getEncoder().encodeToString(bytes) + Arrays.toString(bytes));
  }
}

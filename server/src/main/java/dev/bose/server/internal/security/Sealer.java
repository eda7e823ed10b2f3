package dev.bose.server.internal.security;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Authenticated encryption with AES-256-GCM. Sealed text is base64url of a version byte, the nonce,
 * and the ciphertext with its tag.
 *
 * <p>The nonce is an HMAC of the message under a second key. It repeats only when the whole message
 * does, so a page that has not changed keeps its bytes and its ETag.
 */
public final class Sealer {
  private static final byte VERSION = 1;
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;
  private static final int HEADER_BYTES = 1 + NONCE_BYTES;
  private static final String HMAC = "HmacSHA256";
  private static final String AES = "AES/GCM/NoPadding";

  private record Keys(SecretKeySpec cipher, SecretKeySpec nonce) {}

  private final List<Keys> keys;

  /** Seals under the first secret, and opens under any. */
  public Sealer(List<String> secrets) {
    keys =
        secrets.stream()
            .map(secret -> new Keys(derive(secret, "AES"), derive(secret, HMAC)))
            .toList();
  }

  private static SecretKeySpec derive(String secret, String algorithm) {
    SecretKeySpec master = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), HMAC);
    return new SecretKeySpec(mac(master, bound("key"), bound(algorithm)), algorithm);
  }

  /** Seals {@code message} so that it opens only for the same {@code purpose}. */
  public String seal(String purpose, byte[] message) {
    byte[] bound = bound(purpose);
    byte[] nonce = Arrays.copyOf(mac(keys.get(0).nonce(), bound, message), NONCE_BYTES);
    try {
      Cipher cipher = Cipher.getInstance(AES);
      cipher.init(
          Cipher.ENCRYPT_MODE, keys.get(0).cipher(), new GCMParameterSpec(TAG_BYTES * 8, nonce));
      cipher.updateAAD(bound);
      ByteBuffer sealed = ByteBuffer.allocate(HEADER_BYTES + message.length + TAG_BYTES);
      return encode(sealed.put(VERSION).put(nonce).put(cipher.doFinal(message)).array());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has AES-GCM", e);
    }
  }

  /** The message; null if the text was changed, or sealed for another purpose or key. */
  public byte @Nullable [] open(String purpose, String text) {
    byte[] sealed;
    try {
      sealed = Base64.getUrlDecoder().decode(text);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
    // The decoder ignores spare bits, so without the last test a token would have several forms.
    if (sealed.length < HEADER_BYTES + TAG_BYTES
        || sealed[0] != VERSION
        || !encode(sealed).equals(text)) {
      return null;
    }
    for (Keys key : keys) {
      byte[] message = decrypt(key.cipher(), bound(purpose), sealed);
      if (message != null) {
        return message;
      }
    }
    return null;
  }

  private static byte @Nullable [] decrypt(SecretKeySpec key, byte[] bound, byte[] sealed) {
    try {
      Cipher cipher = Cipher.getInstance(AES);
      cipher.init(
          Cipher.DECRYPT_MODE, key, new GCMParameterSpec(TAG_BYTES * 8, sealed, 1, NONCE_BYTES));
      cipher.updateAAD(bound);
      return cipher.doFinal(sealed, HEADER_BYTES, sealed.length - HEADER_BYTES);
    } catch (AEADBadTagException otherKey) {
      return null;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has AES-GCM", e);
    }
  }

  /** The length keeps the end of a purpose from passing for the start of a message. */
  private static byte[] bound(String purpose) {
    return ("bose " + VERSION + " " + purpose.length() + " " + purpose)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] mac(SecretKeySpec key, byte[] first, byte[] second) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(key);
      mac.update(first);
      return mac.doFinal(second);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HMAC-SHA256", e);
    }
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}

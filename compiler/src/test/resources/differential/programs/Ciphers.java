public class Ciphers {
  static String vigenere(String text, String key, int direction) {
    StringBuilder out = new StringBuilder();
    int used = 0;
    for (char c : text.toCharArray()) {
      if (Character.isLetter(c)) {
        char base = Character.isUpperCase(c) ? 'A' : 'a';
        int shift = direction * (key.charAt(used++ % key.length()) - 'a');
        c = (char) (base + Math.floorMod(c - base + shift, 26));
      }
      out.append(c);
    }
    return out.toString();
  }

  public static void main(String[] args) {
    String secret = vigenere("Meet at Dawn, gate 9!", "lemon", 1);
    System.out.println(secret + " " + vigenere(secret, "lemon", -1));
    System.out.println(new StringBuilder(secret).reverse().insert(0, '[').append(']'));
  }
}

public class Luhn {
  static boolean isValid(String number) {
    String digits = number.replace(" ", "");
    if (digits.length() < 2 || !digits.chars().allMatch(Character::isDigit)) return false;
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = Character.getNumericValue(digits.charAt(digits.length() - 1 - i));
      sum += i % 2 == 0 ? digit : digit * 2 > 9 ? digit * 2 - 9 : digit * 2;
    }
    return sum % 10 == 0;
  }

  public static void main(String[] args) {
    for (String card : new String[] {"4539 3195 0343 6467", "8273 1232 7352 0569", "0", "12a4"}) {
      System.out.println(card.replaceAll("\\d(?=.{4})", "*") + " " + isValid(card));
    }
  }
}

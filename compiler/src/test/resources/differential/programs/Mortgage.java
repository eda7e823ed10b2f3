public class Mortgage {
  public static void main(String[] args) {
    double balance = 250_000, rate = 0.045 / 12;
    int months = 360;
    double payment = Math.round(balance * rate / (1 - Math.pow(1 + rate, -months)) * 100) / 100.0;
    System.out.println("Payment " + payment);
    for (int month = 1; month <= months; month++) {
      double interest = balance * rate;
      balance -= payment - interest;
      if (month % 120 == 0) System.out.printf("Year %2d: %,12.2f (%5.1f%% interest)%n", month / 12, Math.max(0, balance), 100 * interest / payment);
    }
  }
}

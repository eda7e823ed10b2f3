import java.util.*;

public class BankAccounts {
  static class InsufficientFundsException extends Exception {
    InsufficientFundsException(long missing) { super(String.format("Short by $%,d.%02d", missing / 100, missing % 100)); }
  }

  abstract static class Account {
    private static int nextId = 1000;
    protected final int id = nextId++;
    protected long cents;

    synchronized void withdraw(long amount) throws InsufficientFundsException {
      if (amount > cents + overdraft()) throw new InsufficientFundsException(amount - cents - overdraft());
      cents = Math.subtractExact(cents, amount);
    }

    abstract long overdraft();

    @Override public String toString() { return getClass().getSimpleName() + "#" + id + ": " + cents / 100.0; }
  }

  static class Checking extends Account { long overdraft() { return 50_00; } }
  static class Savings extends Account { long overdraft() { return 0; } }

  public static void main(String[] args) {
    for (Account account : Arrays.asList(new Checking(), new Savings())) {
      account.cents += 120_50;
      try {
        account.withdraw(150_00);
        account.withdraw(2_000_00);
      } catch (InsufficientFundsException e) {
        System.out.println(account + " " + e.getMessage());
      }
    }
  }
}

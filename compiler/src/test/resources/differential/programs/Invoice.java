import java.math.*;
import java.util.*;

public class Invoice {
  record Line(String item, int quantity, BigDecimal unitPrice) {
    BigDecimal total() { return unitPrice.multiply(BigDecimal.valueOf(quantity)); }
  }

  public static void main(String[] args) {
    var lines = List.of(new Line("Desk", 2, new BigDecimal("149.99")), new Line("Lamp", 3, new BigDecimal("19.95")));
    BigDecimal net = lines.stream().map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal discount = net.compareTo(new BigDecimal(300)) > 0 ? net.movePointLeft(1) : BigDecimal.ZERO;
    BigDecimal tax = net.subtract(discount).multiply(new BigDecimal("0.075")).setScale(2, RoundingMode.HALF_EVEN);
    for (Line line : lines) {
      System.out.printf("%-10s %3d %,10.2f%n", line.item(), line.quantity(), line.total());
    }
    System.out.println("Due: " + net.subtract(discount).add(tax).stripTrailingZeros().toPlainString());
  }
}

import java.math.*;
import java.text.*;
import java.util.*;

public class ShippingRates {
  static final NavigableMap<Double, BigDecimal> RATES = new TreeMap<>() {{ put(0.5, new BigDecimal("3.20")); put(2.0, new BigDecimal("5.90")); put(10.0, new BigDecimal("12.00")); }};

  public static void main(String[] args) throws Exception {
    for (double kg : new double[] {0.2, 2, 11}) System.out.println(Optional.ofNullable(RATES.ceilingEntry(kg)).map(Map.Entry::getValue).map(r -> MessageFormat.format("{0} kg costs {1,number,#.00}", kg, r)).orElse("too heavy"));
  }
}

import java.math.*;
import java.text.*;
import java.util.*;

public class AmountParser {
  static BigDecimal parse(String text, Locale locale) throws ParseException {
    NumberFormat nf = NumberFormat.getNumberInstance(locale);
    return new BigDecimal(nf.parse(text.trim()).toString());
  }

  public static void main(String[] args) throws Exception {
    System.out.println(parse("1,234.50", Locale.US) + " " + parse("1.234,5", Locale.GERMANY));
    try { parse("abc", Locale.US); } catch (ParseException e) { System.out.println(e.getMessage()); }
  }
}

import java.math.*;
import java.net.*;
import java.nio.charset.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

class UtilityCases {
  public static void main(String[] args) {
    var count = new AtomicInteger(Integer.MAX_VALUE);
    show(() -> all(count.incrementAndGet(), count.getAndIncrement(), count.decrementAndGet(), count.getAndDecrement(), count.addAndGet(5), count.getAndAdd(2), count.compareAndSet(1, 2), count.getAndSet(7), count.longValue(), count.doubleValue(), count));
    var total = new AtomicLong();
    show(() -> all(total.incrementAndGet(), total.updateAndGet(n -> n * 9), total.getAndUpdate(n -> -n), total.accumulateAndGet(4, Math::max), total.intValue(), total.get()));
    show(() -> all(new AtomicBoolean().compareAndSet(false, true), new AtomicReference<String>().get(), new AtomicReference<>(1.0)));

    var bits = new BitSet(8);
    var others = new BitSet();
    bits.set(2, 6);
    bits.set(130);
    bits.clear(3);
    bits.flip(63);
    others.set(4, true);
    others.set(7);
    show(() -> all(bits, bits.hashCode(), bits.get(2), bits.cardinality(), bits.length(), bits.isEmpty(), bits.nextSetBit(6), bits.nextSetBit(131), bits.nextClearBit(4), bits.stream().sum(), bits.equals(others)));
    show(() -> bits.get(-1));
    for (Consumer<BitSet> step : List.<Consumer<BitSet>>of(bits::xor, bits::or, bits::and, bits::andNot, set -> set.clear())) {
      step.accept(others);
      show(() -> all(bits, others));
    }

    var tokens = new StringTokenizer(" 1+ 22*(3)", "+*() ", true);
    while (tokens.hasMoreTokens()) System.out.println(tokens.countTokens() + tokens.nextToken());
    show(() -> tokens.nextToken());
    show(() -> new StringTokenizer("a \t b").countTokens());

    for (String text : new String[] {"", "a", "ab", "a b+c&d=\u00e9~*'()!?>>\ud83d\ude00", "\ufb01anc\u00e9e"}) {
      String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      String basic = Base64.getEncoder().encodeToString(bytes);
      String url = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
      show(() -> all(encoded, URLDecoder.decode(encoded, StandardCharsets.UTF_8), basic, url, new String(Base64.getDecoder().decode(basic), StandardCharsets.UTF_8), Base64.getUrlDecoder().decode(url).length));
      for (var form : List.of(Normalizer.Form.NFD, Normalizer.Form.NFC, Normalizer.Form.NFKD, Normalizer.Form.NFKC)) {
        show(() -> Normalizer.normalize(text, form).replaceAll("\\p{M}", ""));
      }
    }
    show(() -> Base64.getDecoder().decode("a b="));
    show(() -> URLDecoder.decode("5%", StandardCharsets.UTF_8));
    kind(() -> Base64.getDecoder().decode("abcde"));
    kind(() -> Base64.getDecoder().decode("ab="));
    kind(() -> URLDecoder.decode("%zz", StandardCharsets.UTF_8));
    var random = new Random(2);
    int[] pool = {0x41, 0x80, 0x9f, 0xa0, 0xbf, 0xc1, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xff};
    for (int i = 0; i < 100; i++) {
      byte[] bytes = new byte[5];
      for (int j = 0; j < bytes.length; j++) bytes[j] = (byte) pool[random.nextInt(pool.length)];
      show(() -> Arrays.toString(bytes) + new String(bytes, StandardCharsets.UTF_8).chars().boxed().toList());
    }

    var adjusted = NumberFormat.getNumberInstance(Locale.US);
    adjusted.setMinimumFractionDigits(4);
    adjusted.setMaximumFractionDigits(2);
    adjusted.setGroupingUsed(false);
    adjusted.setRoundingMode(RoundingMode.HALF_UP);
    for (NumberFormat format : List.of(adjusted, NumberFormat.getInstance(Locale.US), NumberFormat.getIntegerInstance(Locale.US), NumberFormat.getPercentInstance(Locale.US), NumberFormat.getCurrencyInstance(Locale.US), NumberFormat.getCurrencyInstance(Locale.ROOT),
        new DecimalFormat("#.##"), new DecimalFormat("#.00"), new DecimalFormat("#.0#"), new DecimalFormat(".##"), new DecimalFormat("#"), new DecimalFormat("000"), new DecimalFormat("$#,##0.00 each"), new DecimalFormat("#,##,#0.0%"))) {
      for (double n : new double[] {0, -0.0, 0.125, 0.135, 2.5, -0.001, 1.005, -1234567.891, 1e15, Double.NaN, Double.NEGATIVE_INFINITY}) System.out.print(format.format(n) + " ");
      show(() -> all(format.format(Long.MIN_VALUE), format.format(new BigDecimal("-1999.995")), format.format(Integer.valueOf(7)), format.format(Double.valueOf(0.5))));
      show(() -> format.format("1"));
    }

    Iterable<Integer> numbers = Collections.synchronizedList(new ArrayList<>(List.of(1, 2)));
    show(() -> all(StreamSupport.stream(numbers.spliterator(), false).toList(), new ArrayList<>(List.of(3)).clone()));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}

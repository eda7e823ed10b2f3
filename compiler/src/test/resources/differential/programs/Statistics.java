import java.util.*;
import java.util.stream.*;

public class Statistics {
  public static void main(String[] args) {
    double[] samples = Arrays.stream("3.5, 1.25, 9, 4.75, 1.25, 7".split(",\\s*")).mapToDouble(Double::parseDouble).sorted().toArray();
    double mean = DoubleStream.of(samples).average().orElse(Double.NaN);
    double deviation = Math.sqrt(Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (samples.length - 1));
    double median = (samples[samples.length / 2] + samples[(samples.length - 1) / 2]) / 2;
    System.out.println(mean + " " + median + " " + deviation);
    System.out.printf("%.3e %+.1f %s%n", deviation, mean - median, (int) Math.ceil(mean));
    System.out.println(Stream.iterate(new int[] {0, 1}, f -> f[0] < 50, f -> new int[] {f[1], f[0] + f[1]}).map(f -> f[0]).toList());
  }
}

package bench.render;

import bench.pages.Rows;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What JMH times. */
public class Renders {
  /** The engine under measurement. */
  @State(Scope.Thread)
  public static class Chosen {
    @Param({"Bose", "jte", "Thymeleaf", "By hand"})
    public String name = "";

    Engine engine = new BoseEngine();

    @Setup
    public void start() throws Exception {
      engine = Engine.named(name);
    }
  }

  /** The length of the interactive table. */
  @State(Scope.Thread)
  public static class Length {
    @Param({"1000", "10000"})
    public int rows;
  }

  @Benchmark
  public void stocks(Chosen chosen, Blackhole hole) throws Exception {
    chosen.engine.stocks(Data.STOCKS, into(hole));
  }

  @Benchmark
  public void table(Chosen chosen, Blackhole hole) throws Exception {
    chosen.engine.table(Data.ROWS, into(hole));
  }

  @Benchmark
  public void rows(Length length, Blackhole hole) throws Exception {
    BoseEngine.render(() -> Rows.table(length.rows), into(hole));
  }

  private static OutputStream into(Blackhole hole) {
    return new OutputStream() {
      @Override
      public void write(int value) {
        hole.consume(value);
      }

      @Override
      public void write(byte[] bytes, int from, int count) {
        hole.consume(bytes);
        hole.consume(count);
      }
    };
  }
}

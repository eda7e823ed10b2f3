package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Output;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Value;

/** Starts linked files in GraalJS as the loader would, in one shared namespace. There is no DOM. */
public final class GraalPage implements AutoCloseable {
  private static final Engine ENGINE = Engine.create("js");

  private final Context context = Context.newBuilder("js").engine(ENGINE).build();
  private final Set<String> started = new HashSet<>();
  private final Value namespace =
      context.eval(
          "js",
          """
          globalThis.queueMicrotask = (task) => Promise.resolve().then(task);
          globalThis.$bose = { fail(error) { throw error; } };
          """);

  /** The entry's function, with its modules started. */
  public Value load(Output output, LinkedEntry entry) {
    for (String module : entry.modules()) {
      if (started.add(module)) {
        start(output, module);
      }
    }
    return namespace.hasMember(entry.id())
        ? namespace.getMember(entry.id())
        : start(output, "chunk_" + entry.id() + ".js");
  }

  /** Evaluates a script, to which the shared namespace is {@code $bose}. */
  public Value eval(String script) {
    return context.eval("js", script);
  }

  /** The text of a file under {@code /_bose/}. */
  public static String text(Output output, String file) {
    return new String(output.resources().get(Output.ASSETS + file), StandardCharsets.UTF_8);
  }

  private Value start(Output output, String file) {
    String function = text(output, file).substring("export default".length());
    return eval("'use strict';(" + function + ")").execute(namespace);
  }

  @Override
  public void close() {
    context.close();
  }
}

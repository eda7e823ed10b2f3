package dev.bose.compiler.internal.translate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a batch's programs in memory, and runs them on this JVM. */
final class Jvm extends ClassLoader {
  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  Jvm(Batch batch) {
    super(Jvm.class.getClassLoader());
    setDefaultAssertionStatus(false);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (JavaFileManager files = inMemory(javac.getStandardFileManager(null, null, null))) {
      if (!javac.getTask(null, files, null, Batch.OPTIONS, null, batch.files).call()) {
        throw new AssertionError("The programs do not compile");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JavaFileManager inMemory(JavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!classes.containsKey(name)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = classes.get(name).toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** What the program prints, in the root locale. */
  String run(String name) throws ReflectiveOperationException {
    Method main =
        loadClass(Batch.packageOf(name) + "." + name).getDeclaredMethod("main", String[].class);
    main.setAccessible(true);
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    Locale locale = Locale.getDefault();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    Locale.setDefault(Locale.ROOT);
    try {
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
      Locale.setDefault(locale);
    }
    return printed.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
  }
}

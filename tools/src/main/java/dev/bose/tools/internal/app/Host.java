package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.tools.internal.app.Message.Kind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.BindException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Calls the app's main method, and keeps in touch with the command that started this process. */
final class Host {
  /** Taken now, since the app may redirect its output. */
  private static final PrintStream OUT = System.out;

  private Host() {}

  static void tell(Kind kind, String text) {
    new Message(kind, text).writeTo(OUT);
  }

  /** Passes on the command's messages. The process ends when the command does, however it does. */
  static void listen(Consumer<Message> receiver) {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    Runnable work =
        () -> {
          try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
              Message message = Message.read(line);
              if (message != null) {
                receiver.accept(message);
              }
            }
          } catch (IOException | RuntimeException | LinkageError e) {
            tell(Kind.FAILED, ErrorReport.withTrace(e));
          }
          System.exit(0);
        };
    Thread thread = new Thread(work, "bose-tools");
    thread.setDaemon(true);
    thread.start();
  }

  /** Runs the main method of the named class, and reports it if that throws. */
  static void runMain(String name, Listener listener) {
    try {
      Class<?> type = Class.forName(name);
      Method main = mainOf(type);
      main.setAccessible(true);
      Object receiver = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        receiver = constructor.newInstance();
      }
      main.invoke(
          receiver, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      fail(e.getCause() == null ? e : e.getCause(), listener);
    } catch (ReflectiveOperationException e) {
      tell(Kind.FAILED, "There is no class " + name + " with a main method: " + e);
    }
  }

  private static Method mainOf(Class<?> type) throws NoSuchMethodException {
    try {
      return type.getDeclaredMethod("main", String[].class);
    } catch (NoSuchMethodException e) {
      return type.getDeclaredMethod("main");
    }
  }

  static void fail(Throwable thrown, Listener listener) {
    Stream<Throwable> causes = ErrorReport.causes(thrown).stream();
    if (causes.anyMatch(BindException.class::isInstance) && listener.isBinding()) {
      tell(Kind.BUSY, listener.address());
    } else {
      tell(Kind.FAILED, ErrorReport.withTrace(thrown));
    }
  }
}

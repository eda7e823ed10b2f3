package dev.bose.tools.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The newest version of each of the app's classes. A replaced class gets a loader that holds only
 * the classes tied to it, so a loader in use never keeps an outdated one from being collected.
 */
final class Classes {
  private final ClassLoader original;
  private final Map<String, Loader> owners = new ConcurrentHashMap<>();

  Classes(ClassLoader original) {
    this.original = original;
  }

  /** Has the named classes read again from the class path, when they are next needed. */
  void replace(List<String> group) {
    Loader loader = new Loader(group);
    group.forEach(name -> owners.put(name, loader));
  }

  /** A loader that finds the newest classes. The JVM remembers its answers, so it does not last. */
  ClassLoader newest() {
    return new Loader(List.of());
  }

  /** The newest version of {@code type}, which may be itself. */
  Class<?> newest(Class<?> type) throws ClassNotFoundException {
    if (type.isArray()) {
      return newest(type.getComponentType()).arrayType();
    }
    // A lambda's class cannot be looked up, and is outdated when the class around it is.
    if (type.isHidden() && !newest(type.getNestHost()).equals(type.getNestHost())) {
      throw new ClassNotFoundException(type.getName());
    }
    Loader owner = owners.get(type.getName());
    return owner == null ? type : owner.define(type.getName());
  }

  /** Whether {@code type} was compiled with the app, whose classes lie in a folder, not a jar. */
  boolean isAppClass(Class<?> type) {
    URL file = original.getResource(type.getName().replace('.', '/') + ".class");
    return file != null && file.getProtocol().equals("file");
  }

  private final class Loader extends ClassLoader {
    static {
      registerAsParallelCapable();
    }

    private final List<String> group;

    Loader(List<String> group) {
      super(original);
      this.group = group;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Loader owner = group.contains(name) ? this : owners.get(name);
      return owner == null ? original.loadClass(name) : owner.define(name);
    }

    private Class<?> define(String name) throws ClassNotFoundException {
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
          return loaded;
        }
        try (InputStream in = original.getResourceAsStream(name.replace('.', '/') + ".class")) {
          if (in == null) {
            throw new ClassNotFoundException(name);
          }
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
  }
}

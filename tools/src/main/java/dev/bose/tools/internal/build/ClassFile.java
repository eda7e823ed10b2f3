package dev.bose.tools.internal.build;

import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** What the tools need to know about a compiled class. Names are internal ones, with slashes. */
public final class ClassFile {
  private static final int JAVA_25 = 69;

  private final byte[] bytes;
  private final ClassNode outline = new ClassNode();
  private final Set<String> classesUsed = new HashSet<>();
  private final Set<String> membersUsed = new HashSet<>();

  public ClassFile(byte[] bytes) {
    this.bytes = bytes;
    new ClassReader(bytes).accept(new ClassRemapper(outline, new Uses()), ClassReader.SKIP_FRAMES);
    outline.methods.forEach(method -> method.instructions.clear());
  }

  /** The classes below {@code root}, by name. */
  public static SortedMap<String, ClassFile> readAll(Path root) throws IOException {
    SortedMap<String, ClassFile> classes = new TreeMap<>();
    for (Map.Entry<String, Path> file : Folders.list(root).entrySet()) {
      if (file.getKey().endsWith(".class")) {
        ClassFile read = new ClassFile(Files.readAllBytes(file.getValue()));
        // A class file kept as a resource does not lie where its name says.
        if (file.getKey().equals(read.name() + ".class")) {
          classes.put(read.name(), read);
        }
      }
    }
    return classes;
  }

  public String name() {
    return outline.name;
  }

  /** The package, with its final slash. */
  public String folder() {
    return name().substring(0, name().lastIndexOf('/') + 1);
  }

  /** The file that it was compiled from, below the source root. */
  public String source() {
    if (outline.sourceFile != null) {
      return folder() + outline.sourceFile;
    }
    return (outline.nestHostClass == null ? name() : outline.nestHostClass) + ".java";
  }

  byte[] bytes() {
    return bytes;
  }

  public boolean hasSameBytes(ClassFile other) {
    return Arrays.equals(bytes, other.bytes);
  }

  /** Every class that it names. */
  public Set<String> classesUsed() {
    return classesUsed;
  }

  /** Whether the {@code java} command can start it. */
  public boolean hasMain() {
    boolean anyShape = (outline.version & 0xFFFF) >= JAVA_25;
    for (MethodNode method : outline.methods) {
      boolean takesArguments = method.desc.equals("([Ljava/lang/String;)V");
      if (method.name.equals("main")
          && (anyShape
              ? !has(method.access, Opcodes.ACC_PRIVATE)
                  && (takesArguments || method.desc.equals("()V"))
              : takesArguments && has(method.access, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC))) {
        return true;
      }
    }
    return false;
  }

  /** The descriptors of the annotations on the class that reflection can see. */
  public List<String> annotations() {
    return outline.visibleAnnotations == null
        ? List.of()
        : outline.visibleAnnotations.stream().map(annotation -> annotation.desc).toList();
  }

  /** Whether this class, which uses {@code other}, works only if one class loader defines both. */
  public boolean isTiedTo(ClassFile other) {
    if (!folder().equals(other.folder())) {
      return false;
    }
    ClassNode used = other.outline;
    if (source().equals(other.source())
        || !has(used.access, Opcodes.ACC_PUBLIC)
        || used.permittedSubclasses != null
        || other.name().equals(outline.superName)) {
      return true;
    }
    return Stream.concat(
            used.fields.stream().filter(f -> needsPackage(f.access)).map(f -> f.name),
            used.methods.stream().filter(m -> needsPackage(m.access)).map(m -> m.name))
        .anyMatch(member -> membersUsed.contains(other.name() + "." + member));
  }

  /** All that compiling another file can depend on; empty for a local or anonymous class. */
  List<String> signatures() {
    List<String> lines = new ArrayList<>();
    if (outline.outerClass != null || has(outline.access, Opcodes.ACC_SYNTHETIC)) {
      return lines;
    }
    lines.add(
        line(name(), outline.access, outline.signature, outline.superName, outline.interfaces));
    lines.add(line(outline.permittedSubclasses, annotations()));
    for (FieldNode field : outline.fields) {
      if (isVisible(field.access)) {
        lines.add(line(field.name, field.access, field.desc, field.signature, field.value));
      }
    }
    for (MethodNode method : outline.methods) {
      if (isVisible(method.access) && !method.name.equals("<clinit>")) {
        lines.add(line(method.name, method.access, method.desc, method.signature));
      }
    }
    return lines;
  }

  private static String line(Object... parts) {
    return Arrays.toString(parts);
  }

  private static boolean has(int access, int flags) {
    return (access & flags) == flags;
  }

  private static boolean isVisible(int access) {
    return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == 0;
  }

  private static boolean needsPackage(int access) {
    return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_PUBLIC)) == 0;
  }

  /** A remapper is shown every name in a class; this one notes them and changes none. */
  private final class Uses extends Remapper {
    Uses() {
      super(Opcodes.ASM9);
    }

    @Override
    public String map(String name) {
      classesUsed.add(name);
      return name;
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
      membersUsed.add(owner + "." + name);
      return name;
    }

    @Override
    public String mapFieldName(String owner, String name, String descriptor) {
      membersUsed.add(owner + "." + name);
      return name;
    }
  }
}

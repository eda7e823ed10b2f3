package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.LineMarks;
import dev.bose.compiler.internal.source.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes the chunks and modules of a build, holding only what its entries reach. */
public final class Linker {
  private static final List<String> CORE = List.of("runHandler", "readSignal", "writeSignal");
  private static final String LOADER_PIECES = "META-INF/bose/";

  private final Namespace namespace;
  private final List<Placement.Root> roots = new ArrayList<>();
  private final Graph graph;
  private final Placement placement;

  private Linker(
      List<Entry> entries, List<Unit> units, Map<String, String> audiences, boolean development) {
    namespace = new Namespace(units, development);
    var build = new Reach(namespace);
    List<Declaration> core = CORE.stream().map(namespace::require).toList();
    core.forEach(build::add);
    var counts = new HashMap<String, Integer>();
    for (Entry entry : entries) {
      List<Declaration> needs = entry.needs().stream().sorted().map(namespace::require).toList();
      String text = development ? entry.code() : LineMarks.strip(entry.code());
      Snippet code = JsParser.expression("the entry at " + entry.origin(), text);
      String file = entry.origin().source().name().replaceAll("\\R", " ");
      String label = "// " + file + " #" + counts.merge(file, 1, Integer::sum) + "\n";
      roots.add(new Placement.Root(entry, code, needs, development ? label : ""));
      build.add(code);
      needs.forEach(build::add);
    }
    graph = new Graph(namespace, build);
    placement = new Placement(graph, core, roots, audiences);
  }

  /**
   * Adds the files to {@code output}.
   *
   * @param development whether to leave the files readable, and ready for {@link SourceMaps}
   * @return the place of each entry, by its key
   */
  public static Map<String, LinkedEntry> link(
      List<Entry> entries, List<Unit> units, boolean development, Output output) {
    return link(entries, units, Map.of(), development, output);
  }

  /** The same, with fewer modules for each page, given what {@link Audiences#of} found. */
  public static Map<String, LinkedEntry> link(
      List<Entry> entries,
      List<Unit> units,
      Map<String, String> audiences,
      boolean development,
      Output output) {
    return entries.isEmpty()
        ? Map.of()
        : new Linker(entries, units, audiences, development).write(development, output);
  }

  private Map<String, LinkedEntry> write(boolean development, Output output) {
    var writer = new BundleWriter(namespace, graph, development);
    Set<Declaration> exported = exported();
    var functions = new LinkedHashMap<Placement.Bundle, String>();
    for (Placement.Bundle module : placement.modules()) {
      functions.put(module, writer.module(module, exported));
    }
    for (Placement.Root root : roots) {
      if (root.entry().kind() == Entry.Kind.HANDLER) {
        Placement.Bundle chunk = placement.chunkOf(root.entry());
        functions.put(chunk, writer.chunk(chunk, root));
      }
    }
    if (!development) {
      minify(functions, output);
    }

    var hashes = new HashMap<Placement.Bundle, String>();
    var modules = new HashSet<>(placement.modules());
    functions.forEach(
        (bundle, function) -> {
          String text = "export default" + (function.startsWith("(") ? "" : " ") + function;
          String hash = Hashes.of(Signposts.strip(text), 8);
          hashes.put(bundle, hash);
          output.asset((modules.contains(bundle) ? "" : "chunk_") + hash + ".js", text);
        });

    var linked = new LinkedHashMap<String, LinkedEntry>();
    for (Placement.Root root : roots) {
      Entry entry = root.entry();
      String id =
          entry.kind() == Entry.Kind.HANDLER
              ? Objects.requireNonNull(hashes.get(placement.chunkOf(entry)))
              : BundleWriter.viewId(root);
      List<String> files =
          placement.modulesOf(entry).stream().map(module -> hashes.get(module) + ".js").toList();
      linked.put(entry.key(), new LinkedEntry(id, files, facts(root)));
    }
    return linked;
  }

  /** The loader's pieces go through the same run, for the server to assemble. */
  private static void minify(Map<Placement.Bundle, String> functions, Output output) {
    var pieces = new HashMap<String, String>();
    for (String file : RuntimeIndex.INSTANCE.filesIn("loader/")) {
      Snippet piece = RuntimeIndex.INSTANCE.declarationsOf(file).get(0).value;
      pieces.put(file, piece.print(UnaryOperator.identity()));
    }
    var all = new ArrayList<>(functions.values());
    all.addAll(pieces.values());
    Map<String, String> minified = Minifier.minify(all);
    functions.replaceAll((bundle, function) -> Objects.requireNonNull(minified.get(function)));
    pieces.forEach(
        (file, function) ->
            output.resource(LOADER_PIECES + file, Objects.requireNonNull(minified.get(function))));
  }

  /** What the state, the loader, or a file that does not hold it refers to. */
  private Set<Declaration> exported() {
    var exported = new HashSet<Declaration>();
    Namespace.LOADER_KEYS.keySet().stream()
        .map(namespace::find)
        .filter(Objects::nonNull)
        .forEach(exported::add);
    for (Placement.Bundle module : placement.modules()) {
      addImports(module, module.views, exported);
    }
    for (Placement.Root root : roots) {
      exported.addAll(root.needs());
      if (root.entry().kind() == Entry.Kind.HANDLER) {
        addImports(placement.chunkOf(root.entry()), List.of(root), exported);
      }
    }
    return exported;
  }

  private void addImports(
      Placement.Bundle bundle, List<Placement.Root> entries, Set<Declaration> imports) {
    var used = new HashSet<Declaration>();
    bundle.declarations.forEach(declaration -> used.addAll(graph.uses(declaration)));
    entries.forEach(root -> used.addAll(graph.uses(root.code())));
    used.removeIf(bundle.declarations::contains);
    imports.addAll(used);
  }

  /**
   * Another entry may call any method of an object that this one makes, without naming its class.
   * What the resulting markup needs must then be on the page; fields are not sent on such a guess.
   */
  private void addMarkupFacts(Placement.Root root, Set<String> facts) {
    var direct = new ArrayList<>(graph.uses(root.code()));
    direct.addAll(root.needs());
    for (Declaration declaration : graph.closure(direct)) {
      if (declaration.isGenerated()) {
        Stream.concat(
                Stream.of(declaration.name),
                graph.members(declaration).stream()
                    .map(member -> declaration.name + "." + member.name()))
            .flatMap(subject -> namespace.facts(subject).stream())
            .filter(fact -> fact.startsWith("style:") || fact.startsWith("loader:"))
            .forEach(facts::add);
      }
    }
  }

  private List<String> facts(Placement.Root root) {
    var reach = new Reach(namespace);
    reach.add(root.code());
    root.needs().forEach(reach::add);
    var facts = new TreeSet<>(reach.facts());
    facts.addAll(root.entry().facts());
    addMarkupFacts(root, facts);
    for (Declaration need : root.needs()) {
      facts.add("tag:" + need.name + "=" + namespace.key(need));
    }
    return List.copyOf(facts);
  }
}

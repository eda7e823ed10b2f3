package dev.bose.server.internal.form;

import io.javalin.http.UploadedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The fields of a posted form, sorted by name so that those under one prefix lie together. */
public record Submission(
    NavigableMap<String, List<String>> texts, NavigableMap<String, List<UploadedFile>> files) {

  public Submission() {
    this(new TreeMap<>(), new TreeMap<>());
  }

  /** Browsers send every line break as CR LF, whereas a script reads the field with LF. */
  void add(String name, String text) {
    texts.computeIfAbsent(name, unused -> new ArrayList<>()).add(text.replace("\r\n", "\n"));
  }

  void add(String name, UploadedFile file) {
    files.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
  }

  public List<String> text(String name) {
    return texts.getOrDefault(name, List.of());
  }

  List<UploadedFile> file(String name) {
    return files.getOrDefault(name, List.of());
  }

  /** The names that start with {@code prefix}. */
  List<String> namesUnder(String prefix) {
    String end = prefix + Character.MAX_VALUE;
    List<String> names = new ArrayList<>(texts.subMap(prefix, end).keySet());
    names.addAll(files.subMap(prefix, end).keySet());
    return names;
  }
}

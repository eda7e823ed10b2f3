package dev.bose.server.internal.form;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An uploaded file whose name holds no folder, so that resolving it cannot leave one. */
record NamedPart(Part part) implements Part {
  @Override
  public String getSubmittedFileName() {
    String sent = part.getSubmittedFileName();
    int folderEnd = Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\'));
    String name = sent.substring(folderEnd + 1).replaceAll("\\p{Cntrl}", "");
    return name.matches("[. ]*") ? "file" : name;
  }

  @Override
  public String getContentType() {
    return Objects.requireNonNullElse(part.getContentType(), "application/octet-stream");
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return part.getInputStream();
  }

  @Override
  public String getName() {
    return part.getName();
  }

  @Override
  public long getSize() {
    return part.getSize();
  }

  @Override
  public void write(String fileName) throws IOException {
    part.write(fileName);
  }

  @Override
  public void delete() throws IOException {
    part.delete();
  }

  @Override
  public @Nullable String getHeader(String name) {
    return part.getHeader(name);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return part.getHeaders(name);
  }

  @Override
  public Collection<String> getHeaderNames() {
    return part.getHeaderNames();
  }
}

package org.stefan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A Markdown file of the manual. */
record ManualPage(Path file, String text) {
  static final Path ROOT = Path.of("..");

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(file, Files.readString(file));
  }

  static ManualPage named(String name) throws IOException {
    return read(ROOT.resolve(name));
  }

  /** Returns the fenced blocks in one language. */
  List<String> blocks(String language) {
    return found("(?s)```" + language + "\n(.*?)```", text);
  }

  /** Returns the targets of its links and pictures, but for those with a scheme. */
  List<String> relativeLinks() {
    return found("\\]\\((?![a-z]+:)([^)]*)\\)", prose().replaceAll("`[^`\n]*`", ""));
  }

  List<String> headings() {
    return found("(?m)^#+ (.*)", prose());
  }

  private String prose() {
    return text.replaceAll("(?s)```.*?```", "").replaceAll("(?m)^    .*", "");
  }

  private static List<String> found(String pattern, String where) {
    return Pattern.compile(pattern).matcher(where).results().map(hit -> hit.group(1)).toList();
  }
}

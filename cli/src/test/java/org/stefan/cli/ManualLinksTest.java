package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(ManualPage.ROOT.resolve("docs"))) {
      return files
          .map(file -> "docs/" + file.getFileName())
          .filter(n -> n.endsWith(".md"))
          .toList();
    }
  }

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String name : Stream.concat(Stream.of("README.md"), pages().stream()).toList()) {
      ManualPage page = ManualPage.named(name);
      for (String link : page.relativeLinks()) {
        if (!resolves(page, link)) {
          broken.add(name + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    List<String> links = ManualPage.named("README.md").relativeLinks();
    for (String page : pages()) {
      assertTrue(links.contains(page), "README.md does not list " + page);
    }
  }

  private static boolean resolves(ManualPage from, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? from.file() : from.file().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || ManualPage.read(target).headings().stream()
                .anyMatch(heading -> anchor(heading).equals(parts[1])));
  }

  /** GitHub's rule. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }
}

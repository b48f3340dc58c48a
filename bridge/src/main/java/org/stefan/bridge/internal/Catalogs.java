package org.stefan.bridge.internal;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.Stefan;

/** Keeps the parts between requests: a plug-in is compiled again only when its file has changed. */
final class Catalogs {
  private final ClientParts client;
  private final Map<String, Plugin> plugins = new HashMap<>();
  private final Stefan builtIn;
  private @Nullable Stefan latest;

  Catalogs(ClientParts client) {
    this.client = client;
    builtIn = Stefan.create(client);
  }

  Stefan with(List<String> files) {
    if (files.isEmpty()) {
      return builtIn;
    }
    List<Plugin> wanted = files.stream().map(this::plugin).toList();
    if (latest == null || !latest.plugins().equals(wanted)) {
      latest = Stefan.create(wanted, client);
    }
    return latest;
  }

  private Plugin plugin(String file) {
    Path path = Path.of(file);
    Plugin plugin = plugins.get(file);
    if (plugin == null || !isUnchanged(plugin, path)) {
      plugin = Plugin.read(path);
      plugins.put(file, plugin);
    }
    return plugin;
  }

  private static boolean isUnchanged(Plugin plugin, Path path) {
    try {
      return Files.isRegularFile(path)
          && MoreFiles.asByteSource(path).hash(Hashing.sha256()).toString().equals(plugin.sha256());
    } catch (IOException e) {
      return false; // Reading it again gives the cause.
    }
  }
}

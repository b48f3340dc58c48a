package org.stefan.input.internal.scenario;

import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Composes YAML into nodes, and stops before its nesting can overflow the stack. */
final class YamlTree implements Parser {
  static final int DEEPEST = 16;
  static final String TOO_DEEP = "is nested more than " + DEEPEST + " deep";

  private static final int MOST_ALIASES = 1000;

  private final Parser events;
  private int depth;

  private YamlTree(Parser events) {
    this.events = events;
  }

  /** Returns the one document, if there is one. */
  static Optional<Node> compose(String yaml) {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setMaxAliasesForCollections(MOST_ALIASES)
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(1 << 14)
            .build();
    Composer composer =
        new Composer(
            settings, new YamlTree(new ParserImpl(settings, new StreamReader(settings, yaml))));
    Optional<Node> root = Optional.empty();
    while (composer.hasNext()) {
      Node node = composer.next();
      if (!(node instanceof ScalarNode scalar && scalar.getValue().isEmpty() && scalar.isPlain())) {
        if (root.isPresent()) {
          throw new ComposerException("holds a second document, after ---", node.getStartMark());
        }
        root = Optional.of(node);
      }
    }
    return root;
  }

  @Override
  public boolean checkEvent(Event.ID choice) {
    return events.checkEvent(choice);
  }

  @Override
  public Event peekEvent() {
    return events.peekEvent();
  }

  @Override
  public boolean hasNext() {
    return events.hasNext();
  }

  @Override
  public Event next() {
    Event event = events.next();
    Event.ID id = event.getEventId();
    if (id == Event.ID.MappingEnd || id == Event.ID.SequenceEnd) {
      depth--;
    } else if ((id == Event.ID.MappingStart || id == Event.ID.SequenceStart) && ++depth > DEEPEST) {
      throw new ComposerException(TOO_DEEP, event.getStartMark());
    }
    return event;
  }
}

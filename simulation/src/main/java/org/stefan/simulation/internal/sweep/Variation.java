package org.stefan.simulation.internal.sweep;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.simulation.sweep.Dimension;

/**
 * A varied key and where its values come from.
 *
 * @param place where the sweep names the key, which is where a bad value is reported
 */
record Variation(String key, String unit, String place, Choices choices) implements Dimension {
  Setting level(int index) {
    return new Setting(choices.level(index), place);
  }

  Setting drawn(double fraction) {
    return new Setting(choices.drawn(fraction), place);
  }

  @Override
  public List<String> levels() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return level(Objects.checkIndex(index, size())).text();
      }

      @Override
      public int size() {
        return choices.count();
      }
    };
  }

  @Override
  public boolean numeric() {
    return choices instanceof Interval
        || levels().stream().allMatch(level -> Entry.decimal(level).isPresent());
  }

  @Override
  public boolean logarithmic() {
    return choices instanceof Interval interval && interval.logarithmic();
  }
}

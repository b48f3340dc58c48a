package org.stefan.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.export.ExportFormat;
import org.stefan.results.internal.export.Recording;
import org.stefan.simulation.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Which array files a run writes beside its table. */
@Command
final class ExportOptions {
  private static final int MOST_POINTS = 10_000;

  @CommandLine.Option(
      names = "--export",
      paramLabel = "FORMAT",
      split = ",",
      converter = FormatName.class,
      description =
          "Also writes the trajectory and the temperature field: npz for NumPy, mat for MATLAB.")
  private List<ExportFormat> formats = new ArrayList<>();

  @CommandLine.Option(
      names = "--export-points",
      paramLabel = "N",
      converter = PointCount.class,
      description = "Temperatures exported at each time, from wall to interface. Default: 65.")
  private int points = 65;

  List<ExportFormat> formats() {
    return List.copyOf(new LinkedHashSet<>(formats));
  }

  /** Returns what will gather the arrays, if any are wanted. A refusal comes before the run. */
  @Nullable Recording recording(Simulation simulation) {
    if (formats.isEmpty()) {
      return null;
    }
    Recording recording = new Recording(simulation, points);
    formats.forEach(ExportFormat::prepare);
    return recording;
  }

  /** Returns the exports in a folder that this run did not write. */
  List<String> leftOver(Path folder) {
    List<String> names = new ArrayList<>();
    for (ExportFormat format : ExportFormat.values()) {
      if (!formats.contains(format) && Files.exists(folder.resolve(format.fileName()))) {
        names.add(format.fileName());
      }
    }
    return names;
  }

  static final class FormatName implements CommandLine.ITypeConverter<ExportFormat> {
    @Override
    public ExportFormat convert(String text) {
      for (ExportFormat format : ExportFormat.values()) {
        if (format.toString().equalsIgnoreCase(text.strip().replaceFirst("^\\.", ""))) {
          return format;
        }
      }
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not one of " + Arrays.toString(ExportFormat.values()));
    }
  }

  static final class PointCount implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 2 || count > MOST_POINTS) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not a whole number from 2 to " + MOST_POINTS);
      }
      return count;
    }
  }
}

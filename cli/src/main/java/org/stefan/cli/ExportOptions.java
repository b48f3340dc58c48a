package org.stefan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stefan.results.Export;
import org.stefan.results.RunFiles;
import org.stefan.results.internal.request.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Which array files a run writes beside its table. */
@Command
final class ExportOptions {

  @CommandLine.Option(
      names = "--export",
      paramLabel = "FORMAT",
      split = ",",
      converter = FormatName.class,
      description =
          "Also writes the trajectory and the temperature field: npz for NumPy, mat for MATLAB.")
  private List<Export> formats = new ArrayList<>();

  @CommandLine.Option(
      names = "--export-points",
      paramLabel = "N",
      converter = PointCount.class,
      description = "Temperatures exported at each time, from wall to interface. Default: 65.")
  private int points = Limits.USUAL_POINTS;

  RunFiles applyTo(RunFiles files) {
    return files.exporting(formats.toArray(new Export[0])).exportPoints(points);
  }

  static final class FormatName implements CommandLine.ITypeConverter<Export> {
    @Override
    public Export convert(String text) {
      for (Export format : Export.values()) {
        if (format.toString().equalsIgnoreCase(text.strip().replaceFirst("^\\.", ""))) {
          return format;
        }
      }
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not one of " + Arrays.toString(Export.values()));
    }
  }

  static final class PointCount implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 2 || count > Limits.MOST_POINTS) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not a whole number from 2 to " + Limits.MOST_POINTS);
      }
      return count;
    }
  }
}

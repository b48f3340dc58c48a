package org.stefan.cli;

import java.io.PrintWriter;
import java.util.List;
import org.stefan.results.Saved;
import org.stefan.results.internal.request.Advice;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.sweep.Findings;

/** Prints what the library found. What went wrong goes to standard error. */
record Printer(PrintWriter out, PrintWriter err) {
  Printer(PartOptions parts) {
    this(parts.out(), parts.err());
  }

  void advise(Simulation simulation) {
    advise(Advice.on(List.of(simulation)));
  }

  void advise(Findings findings) {
    findings.notes().forEach(note -> err.println("note: " + note));
    findings.warnings().forEach(warning -> err.println("warning: " + warning));
  }

  /** Prints the warnings, the verdict, the details, and where the files are. */
  void tell(Saved<?> saved) {
    saved.warnings().forEach(warning -> err.println("warning: " + warning));
    (saved.succeeded() ? out : err).println(saved.verdict());
    saved.details().forEach(out::println);
    OutputOptions.announce(saved.folder(), out);
  }
}

package org.stefan.validation.analysis;

/** The search for an orbit cannot go on. The message says why, in plain words. */
final class NoOrbit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  NoOrbit(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}

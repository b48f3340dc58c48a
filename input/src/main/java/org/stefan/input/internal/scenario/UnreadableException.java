package org.stefan.input.internal.scenario;

/** A scenario's text cannot be read at all. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Remark remark;

  UnreadableException(Remark remark) {
    super(remark.place() + ": " + remark.message());
    this.remark = remark;
  }

  public Remark remark() {
    return remark;
  }
}

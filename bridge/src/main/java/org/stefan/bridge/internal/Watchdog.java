package org.stefan.bridge.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Ends this process when its client has gone. The end of the input does not tell: nobody reads it
 * during a run, and a process that the client forked may keep it open.
 */
record Watchdog(long client, Path scratch) {
  private static final int POLL_MILLISECONDS = 100;
  private static final int GRACE_MILLISECONDS = 1000;

  void start() {
    // Behind a launcher that hides the client, such as a container, the input's end must do.
    if (isClientAbove()) {
      daemon(
          () -> {
            while (isClientAbove()) {
              sleep(POLL_MILLISECONDS);
            }
            exit();
          });
    }
  }

  /** An orphan gets another parent at once, even while the dead one is not yet reaped. */
  private boolean isClientAbove() {
    Optional<ProcessHandle> above = ProcessHandle.current().parent();
    while (above.isPresent() && above.get().pid() != client) {
      above = above.get().parent();
    }
    return above.isPresent();
  }

  /** Removes the scratch folder and exits, without waiting long for a plug-in's hook. */
  void exit() {
    daemon(
        () -> {
          sleep(GRACE_MILLISECONDS);
          Runtime.getRuntime().halt(0);
        });
    try {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      System.err.println("stefan: could not remove " + scratch + ": " + e);
    }
    System.exit(0);
  }

  private static void sleep(int milliseconds) {
    Uninterruptibles.sleepUninterruptibly(milliseconds, TimeUnit.MILLISECONDS);
  }

  private static void daemon(Runnable work) {
    Thread thread = new Thread(work, "watchdog");
    thread.setDaemon(true);
    thread.start();
  }
}

package io.github.cl450.app.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/** A run of the {@code ffmpeg} on the PATH. What is written to this goes to its standard input. */
public final class Ffmpeg extends OutputStream {
  private static final int MAX_MESSAGE_BYTES = 4096;
  private static final int MAX_LINES = 3;

  private final String subject;
  private final Process process;
  private final OutputStream input;
  private final FutureTask<String> messages;
  private final FutureTask<Long> copying;

  /**
   * Starts it.
   *
   * @param subject what a failure is about
   * @param output takes its standard output
   */
  public Ffmpeg(String subject, List<String> arguments, OutputStream output) throws IOException {
    this.subject = subject;
    List<String> command = new ArrayList<>(arguments);
    command.add(0, "ffmpeg");
    try {
      process = Leftovers.start(new ProcessBuilder(command));
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw new Failure(
          subject,
          "this format needs FFmpeg, and no ffmpeg on the PATH could be started ("
              + cause.replaceFirst("^.*error[=:] ?\\d+,? ", "")
              + "); install it, or write .y4m and .wav");
    }
    input = new BufferedOutputStream(process.getOutputStream(), 1 << 16);
    messages = inBackground(this::readMessages);
    copying = inBackground(() -> copyOutput(output));
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      input.write(bytes, offset, length);
    } catch (IOException brokenPipe) {
      throw failure();
    }
  }

  /** Ends its input and waits for it; gives what it had to say in spite of succeeding. */
  public String finish() throws IOException {
    try {
      input.close();
    } catch (IOException brokenPipe) {
      throw failure();
    }
    if (status() != 0) {
      throw failure();
    }
    await(copying);
    return await(messages);
  }

  /** Ends it, if it still runs. */
  @Override
  public void close() {
    Leftovers.end(process);
  }

  private IOException failure() throws IOException {
    int status = status();
    await(copying);
    String said = await(messages);
    // FFmpeg gives 255 for a signal that it caught, and Java 128 more than any other.
    String how =
        status == 0
            ? "stopped before the end"
            : said.isEmpty() && status > 128 ? "was interrupted" : "failed";
    return new Failure(
        subject,
        "FFmpeg " + how + " (exit status " + status + ")" + (said.isEmpty() ? "" : ": " + said));
  }

  private int status() throws IOException {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** The first lines name the cause, and the later ones its effects. */
  private String readMessages() throws IOException {
    try (InputStream errors = process.getErrorStream()) {
      String text = new String(errors.readNBytes(MAX_MESSAGE_BYTES), Charset.defaultCharset());
      errors.transferTo(OutputStream.nullOutputStream());
      return text.lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .limit(MAX_LINES)
          .collect(Collectors.joining("; "));
    }
  }

  /** Closing its pipe after a failed write makes it stop too. */
  private long copyOutput(OutputStream output) throws IOException {
    try (InputStream from = process.getInputStream()) {
      return from.transferTo(output);
    }
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "ffmpeg");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static <T> T await(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }
}

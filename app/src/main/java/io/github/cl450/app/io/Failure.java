package io.github.cl450.app.io;

import io.github.cl450.mpeg.MpegException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Ends a command with one line for the user, and exit status 1. */
public final class Failure extends IOException {
  private static final long serialVersionUID = 1;
  private static final String UNDECODED =
      "the name is not in the locale's encoding; set LC_ALL to a locale that has it, such as C.UTF-8, or rename the file";

  public Failure(String subject, String cause) {
    super(subject + ": " + cause);
  }

  /** Says in plain words what went wrong with a file. */
  public static IOException about(String subject, IOException e) {
    return e instanceof Failure || e instanceof ClosedPipe ? e : new Failure(subject, cause(e));
  }

  /** Says why a name cannot be a file's. */
  public static String ofName(InvalidPathException e) {
    return e.getInput() + ": " + (isUndecoded(e.getInput()) ? UNDECODED : e.getReason());
  }

  /** Java puts this character for each byte of an argument that the locale's encoding lacks. */
  private static boolean isUndecoded(@Nullable String name) {
    return name != null && name.indexOf('\uFFFD') >= 0;
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return isUndecoded(missing.getFile()) ? UNDECODED : "no such file or folder";
    }
    if (e instanceof MpegException refusal) {
      return Advice.explain(refusal);
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (text == null) {
      return "it cannot be used (" + e.getClass().getSimpleName() + ")";
    }
    // java.io puts the system's words in brackets, after the file's name.
    if (e instanceof FileNotFoundException && text.endsWith(")") && text.contains(" (")) {
      text = text.substring(text.lastIndexOf(" (") + 2, text.length() - 1);
    }
    boolean capitalised = text.length() > 1 && Character.isLowerCase(text.charAt(1));
    return capitalised ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
  }
}

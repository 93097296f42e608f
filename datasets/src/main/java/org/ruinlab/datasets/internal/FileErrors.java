package org.ruinlab.datasets.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts failures of the file system into words; several have only a path as their message. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(String location, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + ": a file is in the way";
    }
    String message = String.valueOf(failure.getMessage());
    return message.contains(location + ":") ? message : location + ": " + message;
  }
}

package org.ruinlab.spark.internal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.ruinlab.datasets.internal.Folder;
import org.ruinlab.datasets.internal.LocalFolder;

/** A folder on any file system that Hadoop can reach. */
public final class HadoopFolder implements Folder {
  private final FileSystem files;
  private final Path path;

  public HadoopFolder(String location, Configuration configuration) throws IOException {
    Path given = new Path(location);
    FileSystem found = given.getFileSystem(configuration);
    // The raw local file system leaves no .crc files beside the dataset.
    files = found instanceof LocalFileSystem local ? local.getRawFileSystem() : found;
    path = files.makeQualified(given);
  }

  @Override
  public boolean exists(String name) throws IOException {
    return files.exists(new Path(path, name));
  }

  @Override
  public InputStream open(String name) throws IOException {
    return files.open(new Path(path, name));
  }

  /** Two attempts at a task may write one chunk at once. Their bytes are equal, so either wins. */
  @Override
  public void write(String name, Content content) throws IOException {
    Path target = new Path(path, name);
    Path temporary = new Path(path, UNFINISHED + "/" + UUID.randomUUID() + ".part");
    if (!exists(UNFINISHED)) {
      throw new IOException(path + " is not being written, or is not shared with this machine");
    }
    try {
      try (FSDataOutputStream file = files.create(temporary)) {
        OutputStream out = new BufferedOutputStream(file);
        content.writeTo(out);
        out.flush();
        if (file.hasCapability(StreamCapabilities.HSYNC)) {
          file.hsync();
        }
      }
      boolean renamed =
          files.rename(temporary, target)
              || (files.delete(target, false) && files.rename(temporary, target));
      if (!renamed && !files.exists(target)) {
        throw new IOException("cannot rename " + temporary + " to " + target);
      }
    } finally {
      files.delete(temporary, false);
    }
  }

  /** A mounted folder takes the same lock as the dataset command, so each keeps the other out. */
  @Override
  public Optional<Closeable> tryLock() throws IOException {
    return path.toUri().getScheme().equals("file")
        ? new LocalFolder(java.nio.file.Path.of(path.toUri().getPath())).tryLock()
        : Lease.take(files, new Path(path, UNFINISHED + "/lease"), Lease.TERM);
  }

  @Override
  public void removeUnfinished() throws IOException {
    files.delete(new Path(path, UNFINISHED), true);
  }

  /** Returns the location in full, which means the same on every machine. */
  @Override
  public String toString() {
    return path.toString();
  }
}

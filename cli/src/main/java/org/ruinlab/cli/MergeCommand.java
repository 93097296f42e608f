package org.ruinlab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ruinlab.datasets.internal.Folder;
import org.ruinlab.datasets.internal.Merger;
import org.ruinlab.datasets.internal.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Joins shards. */
@Command(name = "merge", description = "Join the shards of a dataset.")
final class MergeCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "All the shards, in any order.")
  List<String> shards = new ArrayList<>();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The new folder.")
  String out;

  @Override
  public Integer call() {
    return FolderWork.run(out, this::merge);
  }

  private int merge() throws IOException {
    Site site = Site.find();
    List<Folder> folders = new ArrayList<>();
    for (String shard : shards) {
      folders.add(site.folder(shard));
    }
    Folder target = site.folder(out);
    return FolderWork.summarise(main.console(), target, Merger.merge(folders, target));
  }
}

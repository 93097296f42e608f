package org.ruinlab.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ruinlab.symbolic.internal.catalogue.Manual;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Shows the catalogue. */
@Command(
    name = "help",
    description = "List the functions, or describe a function, a group or a command.")
final class HelpCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A function, a group or a command.")
  @Nullable String name;

  @Option(names = "--markdown", description = "Print the whole function reference as Markdown.")
  boolean markdown;

  @Override
  public Integer call() {
    Console console = main.console();
    console.println(
        (markdown ? Manual.markdown() : text(console, name == null ? "" : name)).stripTrailing());
    return Console.DONE;
  }

  /** Returns the help on a topic, or the overview if the topic is empty. */
  static String text(Console console, String topic) {
    if (topic.isEmpty()) {
      return Main.commandLine(console).getUsageMessage()
          + "\n"
          + Manual.overview()
          + "\nruinlab help NAME describes a function, a group or a command.";
    }
    if (Commands.NAMES.contains(topic)) {
      CommandLine command = Commands.parser(console, topic).getSubcommands().get(topic);
      if (command != null) {
        return command.getUsageMessage();
      }
    }
    return Manual.describe(topic, Commands.NAMES);
  }
}

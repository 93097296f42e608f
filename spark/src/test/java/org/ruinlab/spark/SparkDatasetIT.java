package org.ruinlab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ruinlab.datasets.Dataset;
import org.ruinlab.symbolic.Definitions;

/**
 * Submits the shaded jar to a master and two workers on loopback, each with an executor process.
 */
@EnabledOnOs(OS.LINUX)
class SparkDatasetIT {
  private static final String DEFINITION =
      "let X = cramer_lundberg(premium=5, rate=1, claims=pareto(shape=a, scale=1))";
  private static final String FORMULA = "ruin_probability(X, u)";
  private static final List<String> LISTS = List.of("a=1.5,-1,3", "u=0:20:0.25");
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir Path scratch;

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void givesTheBytesOfOneMachineThoughAnExecutorIsKilled() throws Exception {
    Path local = scratch.resolve("local");
    Dataset.write(FORMULA, LISTS, Definitions.none().with(DEFINITION), 30, local);

    Path out = scratch.resolve("on spark");
    Path log = TARGET.resolve("spark-submit.log");
    Process driver = submit(out, log);
    try {
      while (driver.isAlive() && savedChunks(out) < 10) {
        Thread.sleep(20);
      }
      List<ProcessHandle> executors =
          driver.descendants().filter(SparkDatasetIT::isExecutor).toList();
      assertThat(executors).as("executors; see %s", log).isNotEmpty();
      executors.get(0).destroyForcibly();
      assertThat(out.resolve("manifest.json")).doesNotExist();
      // The rows with a negative shape fail.
      assertThat(driver.waitFor()).as("exit code; see %s", log).isEqualTo(3);
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(log).content().contains("exited with code 137", "81 of 243 rows failed");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("manifest.json", "values.csv");
    for (String file : List.of("manifest.json", "values.csv")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(local.resolve(file));
    }
  }

  private Process submit(Path out, Path log) throws IOException {
    Path home = Files.createDirectory(scratch.resolve("spark-home"));
    Files.createSymbolicLink(home.resolve("jars"), TARGET.resolve("spark-home/jars"));
    Files.createFile(home.resolve("RELEASE"));
    Path definitions = Files.writeString(scratch.resolve("model.ruin"), DEFINITION);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", home + "/jars/*"));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,512]"));
    for (String setting :
        List.of(
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.cores.max=2",
            "spark.local.dir=" + scratch)) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of(TARGET.resolve("ruinlab-spark.jar").toString(), "dataset", FORMULA));
    command.addAll(LISTS);
    command.addAll(List.of("--defs", definitions.toString(), "--out", "file://" + out));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1",
                "JAVA_HOME", System.getProperty("java.home")));
    return builder.directory(scratch.toFile()).start();
  }

  private static boolean isExecutor(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
          .contains("CoarseGrainedExecutorBackend");
    } catch (IOException ended) {
      return false;
    }
  }

  private static long savedChunks(Path out) {
    String[] names = out.resolve("ruinlab-unfinished").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.startsWith("chunk-")).count();
  }
}

package org.ruinlab.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands are written as words with spaces between, and @ stands for the scratch folder. */
class DatasetCommandsTest {
  private static final String PARETO =
      "ruin_probability(cramer_lundberg(premium=5,rate=1,claims=pareto(shape=a,scale=1)),u)";

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"csv, values.csv", "json, values.jsonl"})
  void threadsAndShardsGiveTheSameBytes(String format, String values) {
    String job = "dataset " + PARETO + " a=1.5,-1 u=0:15:0.1 --digits 15 --format " + format;
    assertThat(run(3, job + " --threads 1 --out @/one")).contains("151 of 302 rows failed");
    run(3, job + " --threads 3 --out @/three");
    for (int shard = 1; shard <= 3; shard++) {
      run(3, job + " --shard " + shard + "/3 --out @/s" + shard);
    }
    run(3, "merge @/s3 @/s1 @/s2 --out @/merged");
    assertSameDataset("three", "one", values);
    assertSameDataset("merged", "one", values);
    assertThat(run(0, "verify @/s2 --sample 2")).contains("by a second route: 2 ");
  }

  @Test
  void resumesAfterAKillAndKeepsASecondWriterOut() throws Exception {
    String job = "dataset exp(x)*log(x) x=1:20000 --threads 1 --out @/";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The interpreter is slow enough to be caught in mid-run.
    command.addAll(List.of("-Xint", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(words(job + "killed")));
    Process writer = new ProcessBuilder(command).inheritIO().start();
    try {
      while (writer.isAlive()
          && !Files.exists(scratch.resolve("killed/ruinlab-unfinished/chunk-1"))) {
        Thread.sleep(10);
      }
      assertThat(run(2, job + "killed")).contains("being written by another process");
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertThat(scratch.resolve("killed").toFile().list()).containsExactly("ruinlab-unfinished");
    assertThat(run(2, "verify @/killed")).contains("unfinished");
    assertThat(run(0, job + "killed")).contains("resuming");
    run(0, job + "whole");
    assertSameDataset("killed", "whole", "values.csv");
  }

  @Test
  void aTimeoutIsNotRecordedAsAFailedRow() {
    assertThat(run(3, "dataset exp(x) x=1:1e7 --timeout 0.2 --out @/d")).contains("time ran out");
    assertThat(scratch.resolve("d/values.csv")).doesNotExist();
  }

  @Test
  void mergeRefusesMissingRepeatedAndForeignShards() {
    run(0, "dataset exp(x) x=1:2 --shard 1/3 --out @/a");
    run(0, "dataset exp(x) x=1:2 --shard 2/3 --out @/b");
    assertThat(run(0, "dataset exp(x) x=1:2 --shard 3/3 --out @/c")).startsWith("0 rows");
    run(0, "dataset exp(x) x=1:2 --shard 3/3 --digits 31 --out @/foreign");
    assertThat(run(2, "merge @/a @/b --out @/m")).contains("missing: 3/3");
    assertThat(run(2, "merge @/a @/b @/c @/b --out @/m")).contains("2/3 is repeated");
    assertThat(run(2, "merge @/a @/b @/foreign --out @/m")).contains("not the same digits");
    assertThat(scratch.resolve("m")).doesNotExist();
    assertThat(run(0, "merge @/a @/b @/c --out @/m")).startsWith("2 rows");
  }

  @ParameterizedTest
  @CsvSource({"'2.718281828,', '2.718281829,'", "2.718281828459045, 2.718281828459046"})
  void verifyFindsOneChangedDigitEvenUnderAMatchingHash(String right, String wrong)
      throws Exception {
    run(0, "dataset exp(x) x=0:3 --digits 10 --out @/d");
    run(0, "verify @/d");
    String before = hash("d/values.csv");
    replace("d/values.csv", right, wrong);
    assertThat(run(1, "verify @/d --sample 0")).contains("SHA-256");
    replace("d/manifest.json", before, hash("d/values.csv"));
    assertThat(run(1, "verify @/d --all")).contains("x=1: the dataset has");
  }

  @Test
  void aChangedInputFileMakesAnotherJob() throws IOException {
    Files.writeString(scratch.resolve("losses.csv"), "loss\n1\n2\n");
    String job = "dataset moment(empirical(\"@/losses.csv\",\"loss\"),k) k=1,2 --out @/d";
    run(0, job);
    assertThat(scratch.resolve("d/values.csv")).content().contains("1,1.5,", "2,2.5,");
    Files.writeString(scratch.resolve("losses.csv"), "loss\n1\n3\n");
    assertThat(run(2, job)).contains("not the same input files");
    assertThat(run(1, "verify @/d")).contains("losses.csv has changed");
  }

  @Test
  void readsAGridAsASpreadsheetSavesIt() throws IOException {
    Files.writeString(scratch.resolve("clean.csv"), "a,x\n0.5,1\n1.25,1/3\n");
    Files.writeString(
        scratch.resolve("saved.csv"), "Note;A;X\r\nfirst;0,5;1\r\n\r\nsecond;1,25;1/3\r\n", UTF_16);
    run(0, "dataset a*x+k k=0,1 --grid @/clean.csv --out @/clean");
    run(0, "dataset a*x+k k=0,1 --grid @/saved.csv --out @/saved");
    assertThat(scratch.resolve("saved/values.csv"))
        .hasSameBinaryContentAs(scratch.resolve("clean/values.csv"))
        .content()
        .contains("a,x,k,value", "0.5,1,1,1.5,");
    run(0, "verify @/saved");
    Files.writeString(scratch.resolve("gap.csv"), "a,x\n1,2\n3,\n");
    assertThat(run(2, "dataset a*x --grid @/gap.csv --out @/gap")).contains("line 3");
    Files.writeString(scratch.resolve("accounts.csv"), "a,x\n1,2\n(3),4\n");
    assertThat(run(2, "dataset a*x --grid @/accounts.csv --out @/gap")).contains("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(y) x=1",
        "exponential(x) x=1",
        "value value=1",
        "x x=1 --shard 0/2",
        "x x=1 --format latex",
        "x x=1 --backend none",
        "x --grid @/absent.csv"
      })
  void badInputWritesNothing(String arguments) {
    assertThat(run(2, "dataset " + arguments + " --out @/d")).doesNotContain("internal error");
    assertThat(scratch.resolve("d")).doesNotExist();
  }

  @Test
  void comparesByInputsInAnyOrderAndSpelling() throws IOException {
    run(0, "dataset 1/x x=0.3,1/3,2,4,8 --out @/d");
    // 0.5000000000000003 is three doubles above a half.
    Files.writeString(
        scratch.resolve("theirs.csv"),
        "x,result\n2.0,0.5000000000000003\n0.30000000000000004,3.3333333333333335\n"
            + "0.333333333333333,3\n5,0.2\n4,0.25\n");
    assertThat(run(0, "compare @/d @/theirs.csv"))
        .contains("4 rows scored", "1 row of the dataset not in", "theirs.csv not in the dataset")
        .contains("x=2: 3 ulps, 15.2 digits", "x=0.3: 0.333 ulps");
    run(1, "compare @/d @/theirs.csv --max-ulps 2.9");
    Files.writeString(scratch.resolve("theirs.csv"), "x,value\n2,0.5\n4,NaN\n");
    assertThat(run(0, "compare @/d @/theirs.csv")).contains("x=4: inf ulps, 0.0 digits");
  }

  private void assertSameDataset(String folder, String other, String values) {
    for (String file : List.of(values, "manifest.json")) {
      assertThat(scratch.resolve(folder).resolve(file))
          .hasSameBinaryContentAs(scratch.resolve(other).resolve(file));
    }
  }

  private String hash(String file) throws Exception {
    byte[] bytes = Files.readAllBytes(scratch.resolve(file));
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  private void replace(String file, String old, String text) throws IOException {
    Path path = scratch.resolve(file);
    assertThat(path).content().contains(old);
    Files.writeString(path, Files.readString(path).replace(old, text));
  }

  private String[] words(String command) {
    return Stream.of(command.split(" "))
        .map(word -> word.replace("@", scratch.toString()))
        .toArray(String[]::new);
  }

  private String run(int exitCode, String command) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int actual = Main.run(words(command), InputStream.nullInputStream(), output, output);
    assertThat(actual).as("%s%n%s", command, output.toString(UTF_8)).isEqualTo(exitCode);
    return output.toString(UTF_8);
  }
}

package org.ruinlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruinlab.symbolic.internal.syntax.Printer;
import org.w3c.dom.NodeList;

/** What users write stays text, in each format that we write. */
class UsersTextTest {
  static final String MARKUP = "</title><script>x()</script><img src=\"x\">&lt;]]><!--";
  private static final String TEX = "}\\input{x}$%&#_^~";

  @TempDir Path folder;

  /** Returns a claim file with the markup in its name, title, comments, titles and values. */
  static Path claims(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("<img src=x>.ruin"),
        """
        # %1$s
        # ---- %1$s ----
        # %1$s
        let word = %2$s
        check %2$s: word == %2$s
        check %2$s: w == "other" for w in {%2$s}
        refute %2$s: 1 rounds_to p for (w, p) in {(%2$s, 2), ("b", 1)}
        """
            .formatted(MARKUP + TEX, Printer.quote(MARKUP + TEX)));
  }

  @Test
  void inSvg() throws Exception {
    Path file = folder.resolve("text.svg");
    String text = MARKUP + "\u0007\uD800";
    Run run =
        Run.of(
            "plot",
            "x",
            "-x",
            "x=0,1",
            "--out=" + file,
            "--size=1200x1200",
            "--title=" + text,
            "--x-label=" + text,
            "--y-label=" + text,
            "--label=" + text,
            "--label=" + text);
    assertThat(run.exitCode()).isZero();
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("*");
    assertThat(IntStream.range(0, all.getLength()).mapToObj(k -> all.item(k).getNodeName()))
        .isSubsetOf("svg", "title", "rect", "polyline", "polygon", "text");
    assertThat(IntStream.range(0, all.getLength()).mapToObj(k -> all.item(k).getTextContent()))
        .filteredOn((MARKUP + "\uFFFD\uFFFD")::equals)
        .hasSize(6);
  }

  @Test
  void inHtml() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(Run.of("check", claims(folder).toString(), "--report=" + page).exitCode()).isOne();
    String escaped =
        "&lt;/title&gt;&lt;script&gt;x()&lt;/script&gt;&lt;img src=&quot;x&quot;&gt;&amp;lt;]]&gt;"
            + "&lt;!--}\\input{x}$%&amp;#_^~";
    assertThat(page)
        .content(UTF_8)
        .doesNotContain("<script", "<img", "<!--")
        .contains(
            "<h2>" + escaped + "</h2>",
            "<h4>" + escaped + "</h4>",
            "<h5>" + escaped + "</h5>",
            "<p>" + escaped + "</p>",
            "<caption>" + escaped + "</caption>",
            "<mtext>“" + escaped + "”</mtext>");
  }

  @Test
  void inLatex() {
    String text = Printer.quote(TEX);
    for (Run run :
        List.of(
            Run.of("eval", "w", "w=" + text + ",\"b\"", "--format=latex"),
            Run.of("eval", "[w, 1]", "a=1,2", "w=" + text + ",\"b\"", "--format=latex"),
            Run.of("eval", "empirical(" + text + ")", "a=1,2", "--format=latex"),
            Run.of("check", "-e", "check " + text + ": " + text + " == \"b\"", "--format=latex"))) {
      assertThat(run.out())
          .doesNotContain("\\input")
          .contains(
              "\\}\\textbackslash{}input\\{x\\}\\$\\%\\&\\#\\_\\textasciicircum{}\\textasciitilde{}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(1,\"2\")"})
  void inCsv(String text) throws IOException {
    String quoted = Printer.quote(text);
    Path data = folder.resolve("data");
    Run.of("dataset", "w", "p=-pi,-2", "w=" + quoted, "--out=" + data);
    for (String csv :
        List.of(
            Run.of("eval", "w", "p=-pi,-2", "w=" + quoted, "--format=csv").out(),
            Run.of("check", "-e", "check " + quoted + ": 1 == 1", "--format=csv").out(),
            Files.readString(data.resolve("values.csv")))) {
      List<CSVRecord> rows = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
      assertThat(rows.stream().map(CSVRecord::size).distinct()).hasSize(1);
      assertThat(rows.stream().flatMap(CSVRecord::stream))
          .anyMatch(cell -> cell.contains(text) || cell.equals(quoted))
          .noneMatch(cell -> cell.matches("[-+=@].*") && !cell.equals("-2"));
    }
  }
}

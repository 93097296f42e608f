package org.ruinlab.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruinlab.symbolic.Definitions;

class DatasetTest {
  /** These folders are never written again: every release must verify them as they are. */
  @ParameterizedTest
  @CsvSource({"csv, 6, 0", "json-shard, 5, 1"})
  void verifiesFormatVersionOne(String name, int rows, int failed) throws IOException {
    Dataset dataset = Dataset.open(Path.of("src/test/resources/version-1", name));
    assertThat(dataset.rows()).isEqualTo(rows);
    assertThat(dataset.failedRows()).isEqualTo(failed);
    assertThat(dataset.verify(rows)).isEmpty();
  }

  @Test
  void writesExactInputsValuesAndReasons(@TempDir Path folder) throws IOException {
    Definitions definitions = Definitions.none().with("let f(z) = 1 / sqrt(z)");
    Dataset dataset = Dataset.write("f(x)", List.of("x=2,0,-4,1/9"), definitions, 10, folder);
    assertThat(Files.readString(dataset.values()))
        .isEqualTo(
            """
            x,value,double,status,method,imag,imag_double,standard_error,error
            2,0.7071067812,0.7071067811865476,proved,arithmetic,,,,
            0,,,failed,,,,,division by zero
            -4,0,0.0,proved,exact,-0.5,-0.5,,
            1/9,3,3.0,proved,exact,,,,
            """);
  }
}

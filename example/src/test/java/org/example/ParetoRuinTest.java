package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ruinlab.proofs.RuinAssertions.assertAtMost;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Result;
import org.ruinlab.precision.Status;
import org.ruinlab.proofs.Generators;
import org.ruinlab.proofs.Sample;

class ParetoRuinTest {
  @Example
  void agreesWithGrahovac() {
    Result result = ParetoRuin.probability(1, 5);
    assertEquals("0.32388", result.text());
    assertEquals(Status.PROVED, result.status());
  }

  @Property(seed = "1", tries = 20)
  void moreCapitalNeverHurts(
      @ForAll("models") Sample<RiskProcess> model, @ForAll("reserves") Quantity reserve) {
    Quantity before = Ruin.probability(model.value(), reserve);
    Quantity after = Ruin.probability(model.value(), reserve.plus(1));
    assertAtMost(after, before, 20);
  }

  @Example
  void coreBringsNoCommandLineOrPlottingLibrary() {
    for (String name :
        List.of("picocli.CommandLine", "org.jline.terminal.Terminal", "org.ruinlab.cli.Main")) {
      assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
    }
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> models() {
    return Generators.cramerLundberg(Generators.paretoClaims());
  }

  @Provide
  Arbitrary<Quantity> reserves() {
    return Generators.reserves();
  }
}

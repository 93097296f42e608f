package org.ruinlab.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ruinlab.symbolic.Definitions;
import org.ruinlab.symbolic.Formula;

class FiguresTest {
  private static final String ROBERTS = "papers/griffin-maller-roberts.ruin";

  @Test
  void everyPanelIsDrawnWithoutAGap() {
    Map<String, Integer> panels =
        Map.of("papers/grahovac.ruin", 6, "papers/griffin-maller-vanschaik.ruin", 4, ROBERTS, 8);
    assertThat(Figures.bundled()).containsOnlyKeys(panels.keySet());
    Figures.bundled()
        .forEach(
            (name, paper) -> {
              Figures figures = new Figures(paper);
              figures.draw(() -> {});
              Html html = new Html();
              figures.write(html);
              assertThat(html.toString().split("<svg", -1)).hasSize(panels.get(name) + 1);
              assertThat(html.toString()).doesNotContain("class=\"wrong\"");
            });
  }

  @Test
  void figuresThatWereNotReachedSaySo() {
    Html html = new Html();
    new Figures(Figures.bundled().get(ROBERTS)).write(html);
    assertThat(html.toString()).contains("time ran out").doesNotContain("<svg");
  }

  /** By the final value theorem, δ times the transform tends to B(∞), which is their (70). */
  @Test
  void theTransformThatIsDrawnIsThatOfB() {
    Definitions model =
        Definitions.none().with(String.join("\n", Figures.bundled().get(ROBERTS).definitions()));
    double limit =
        Formula.parse("drift(X)/laplace_exponent(X, -1)^2", model).toQuantity().toDouble();
    assertThat(Formula.parse("1e-9*B_transform(1e-9)", model).toQuantity().toDouble())
        .isCloseTo(limit, withinPercentage(1e-4));
  }
}

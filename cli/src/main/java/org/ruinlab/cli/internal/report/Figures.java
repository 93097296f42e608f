package org.ruinlab.cli.internal.report;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruinlab.cli.internal.chart.Chart;
import org.ruinlab.cli.internal.plot.Drawing;
import org.ruinlab.cli.internal.plot.Plot;
import org.ruinlab.cli.internal.plot.Plotter;
import org.ruinlab.precision.Options;
import org.ruinlab.symbolic.internal.evaluation.Compiler;
import org.ruinlab.symbolic.internal.evaluation.Scope;
import org.ruinlab.symbolic.internal.syntax.Source;

/** The figures of one paper, which the resource figures.json describes in the formula language. */
final class Figures {
  private static final Chart.Size SIZE = new Chart.Size(520, 360);

  record Paper(List<String> definitions, List<Figure> figures) {}

  record Figure(String name, String caption, List<Panel> panels) {}

  /** One chart. Its {@code x} and {@code y} are the labels of the axes. */
  record Panel(String title, String x, String y, boolean logY, List<Plot.Layer> layers) {
    Plot plot() {
      return new Plot(
          layers, title, new Plot.Axis(x, false, null), new Plot.Axis(y, logY, null), SIZE, false);
    }
  }

  private final Paper paper;
  private final Map<Panel, Plotter> plotters = new LinkedHashMap<>();
  private final Map<Panel, Drawing> drawings = new LinkedHashMap<>();

  Figures(Paper paper) {
    this.paper = paper;
    Scope scope = Scope.EMPTY.with(Source.typed(String.join("\n", paper.definitions)));
    Compiler compiler = Plotter.compiler();
    for (Panel panel : panels()) {
      plotters.put(
          panel,
          new Plotter(panel.plot(), scope, compiler, Plot.DEFAULT_DIGITS, Options.defaults()));
    }
  }

  /** Returns the papers that have figures, by the names of their claim files. */
  static Map<String, Paper> bundled() {
    try (InputStream stream = Figures.class.getResourceAsStream("figures.json")) {
      return new ObjectMapper().readValue(stream, new TypeReference<Map<String, Paper>>() {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long points() {
    return plotters.values().stream().mapToLong(Plotter::points).sum();
  }

  void draw(Runnable progress) {
    plotters.forEach((panel, plotter) -> drawings.put(panel, plotter.draw(progress)));
  }

  private List<Panel> panels() {
    return paper.figures.stream().flatMap(figure -> figure.panels.stream()).toList();
  }

  void write(Html html) {
    html.markup("<div class=\"figures\">\n");
    paper.figures.forEach(figure -> write(figure, html));
    html.markup("</div>\n");
  }

  private void write(Figure figure, Html html) {
    html.markup(figure.panels.size() > 1 ? "<figure class=\"wide\">\n" : "<figure>\n");
    List<String> notes = new ArrayList<>();
    List<String> recipe = new ArrayList<>(paper.definitions);
    for (Panel panel : figure.panels) {
      Drawing drawing = drawings.get(panel);
      if (drawing == null) {
        notes.add("Not drawn, since time ran out: " + panel.y);
      } else {
        html.markup(drawing.chart().svg());
        notes.addAll(drawing.warnings());
      }
      for (Plot.Layer layer : panel.layers) {
        recipe.add(layer.formula() + "   " + String.join(" ", layer.values()));
      }
    }
    html.markup("<figcaption>").element("b", figure.name + ".").text(" " + figure.caption);
    notes.forEach(note -> html.element("p class=\"wrong\"", note));
    html.markup("<details><summary>Formulas</summary>").element("pre", String.join("\n", recipe));
    html.markup("</details></figcaption></figure>\n");
  }
}

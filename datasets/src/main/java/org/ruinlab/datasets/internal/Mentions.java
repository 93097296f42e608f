package org.ruinlab.datasets.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.symbolic.Grid;
import org.ruinlab.symbolic.internal.catalogue.Catalogue;
import org.ruinlab.symbolic.internal.catalogue.Match;
import org.ruinlab.symbolic.internal.catalogue.Names;
import org.ruinlab.symbolic.internal.evaluation.Compiler;
import org.ruinlab.symbolic.internal.evaluation.Program;
import org.ruinlab.symbolic.internal.evaluation.Scope;
import org.ruinlab.symbolic.internal.syntax.Definition;
import org.ruinlab.symbolic.internal.syntax.Expr;
import org.ruinlab.symbolic.internal.syntax.Parser;
import org.ruinlab.symbolic.internal.syntax.Source;

/**
 * The names and files that a formula mentions. They are found from its text, since a job must be
 * identified before any row is computed, and alike in every shard.
 */
final class Mentions {
  private static final String FILE_PARAMETER = "file";

  private final Expr formula;
  private final Scope scope;

  Mentions(String formula, String definitions) {
    this.formula = Parser.formula(formula);
    Scope known = Scope.EMPTY;
    for (String line : definitions.lines().toList()) {
      Parser parser = Parser.ofStatements(Source.typed(line));
      known = known.with(parser.definition());
    }
    scope = known;
  }

  /** Returns the names that a grid could give values to. */
  Set<String> names() {
    Set<String> names = new LinkedHashSet<>(Names.free(formula));
    for (Definition definition : scope.neededBy(List.of(formula))) {
      Names.free(definition.body()).stream()
          .filter(name -> !definition.parameters().contains(name))
          .forEach(names::add);
    }
    return names;
  }

  boolean isDefined(String name) {
    return scope.value(name) != null;
  }

  /** Returns the files read by the formula, or by the values of grids that hold text. */
  SortedSet<String> files(List<String> variables, List<Grid> gridsWithText) {
    SortedSet<String> files = new TreeSet<>();
    Set<String> fileVariables = new TreeSet<>();
    Expr expanded = new Program(formula, scope, variables, Compiler.once()).expanded();
    collect(expanded, files, fileVariables);
    for (Grid grid : gridsWithText) {
      for (long row = 0; row < grid.size(); row++) {
        List<String> point = grid.point(row);
        for (int k = 0; k < point.size(); k++) {
          Expr value = Parser.formula(point.get(k));
          if (value instanceof Expr.Text text && fileVariables.contains(grid.names().get(k))) {
            files.add(text.value());
          }
          collect(value, files, fileVariables);
        }
      }
    }
    return files;
  }

  private static void collect(Expr tree, Set<String> files, Set<String> fileVariables) {
    List<Expr> children = tree.children();
    Match match = tree instanceof Expr.Call call ? Catalogue.entry(call).match(call) : null;
    for (int k = 0; k < children.size(); k++) {
      Expr child = children.get(k);
      if (match == null || !match.parameterAt(k).name().equals(FILE_PARAMETER)) {
        collect(child, files, fileVariables);
      } else if (child instanceof Expr.Text text) {
        files.add(text.value());
      } else if (child instanceof Expr.Name name) {
        fileVariables.add(name.name());
      } else {
        throw new InvalidInputException("in a dataset, a file is text in quotes or a variable");
      }
    }
  }
}

package org.ruinlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruinlab.precision.Backends;
import org.ruinlab.symbolic.internal.claims.ClaimFile;
import org.ruinlab.symbolic.internal.claims.Finding;
import org.ruinlab.symbolic.internal.claims.Judgement;
import org.ruinlab.symbolic.internal.claims.Outcome;
import org.ruinlab.symbolic.internal.claims.Plan;
import org.ruinlab.symbolic.internal.claims.Relation;
import org.ruinlab.symbolic.internal.claims.Verdict;
import org.ruinlab.symbolic.internal.evaluation.Binding;
import org.ruinlab.symbolic.internal.syntax.Span;

/** Prints verdicts as they come, in one of the formats. */
final class VerdictOutput {
  private static final String INDENT = " ".repeat("undecided  ".length());

  private final Console console;
  private final String format;
  private final Plan plan;
  private final boolean explain;
  private final boolean papers;

  VerdictOutput(Console console, String format, Plan plan, boolean explain, boolean papers) {
    this.console = console;
    this.format = format;
    this.plan = plan;
    this.explain = explain;
    this.papers = papers;
  }

  void begin() {
    if (format.equals("csv")) {
      console.println("file,line,name,verdict,as_stated,detail");
    } else if (format.equals("latex")) {
      console.println("\\begin{tabular}{lll}\nclaim & verdict & detail \\\\\n\\hline");
    }
  }

  void beginFile(ClaimFile file, boolean several) {
    if (format.equals("text") && (papers || (several && !file.source().name().isEmpty()))) {
      console.println("== " + (papers ? file.title() : file.source().name()));
    }
  }

  void write(Verdict verdict) {
    String name = verdict.claim().name();
    String outcome = verdict.outcome().toString();
    switch (format) {
      case "json" -> console.println(json(verdict).toString());
      case "csv" -> {
        Span span = verdict.claim().span();
        Stream<Object> cells =
            Stream.of(
                span.source().name(),
                span.line(),
                name,
                outcome,
                verdict.asStated(),
                verdict.summary());
        console.println(
            cells.map(cell -> CsvOutput.escape(cell.toString())).collect(Collectors.joining(",")));
      }
      case "latex" ->
          console.println(
              Stream.of(name, outcome, verdict.summary())
                      .map(LatexOutput::escape)
                      .collect(Collectors.joining(" & "))
                  + " \\\\");
      default -> text(verdict);
    }
  }

  private void text(Verdict verdict) {
    String remark = "";
    if (verdict.claim().refute() && verdict.outcome() != Outcome.UNDECIDED) {
      remark = verdict.asStated() ? " (as stated)" : " (but it is stated to be false)";
    }
    String outcome = verdict.outcome().toString();
    console.println(outcome + INDENT.substring(outcome.length()) + verdict.claim().name() + remark);
    if (!papers
        || explain
        || verdict.outcome() != Outcome.HOLDS
        || verdict.judgement().basis() == Judgement.Basis.STATISTICAL) {
      details(verdict, plan, !papers || !verdict.asStated())
          .forEach(line -> console.println(INDENT + line));
    }
    for (Finding finding : explain ? verdict.findings() : List.<Finding>of()) {
      Judgement judgement = finding.judgement();
      String sides =
          judgement.left().isEmpty()
              ? judgement.note()
              : judgement.left() + " against " + judgement.right();
      console.println(
          INDENT
              + finding.point().stream().map(Binding::text).toList()
              + " "
              + finding.outcome()
              + ": "
              + sides);
    }
  }

  /** Returns the lines that explain a verdict. */
  static List<String> details(Verdict verdict, Plan plan, boolean withCommand) {
    List<String> lines = new ArrayList<>(List.of(verdict.summary()));
    Judgement judgement = verdict.judgement();
    if (verdict.outcome() == Outcome.REFUTED) {
      Relation relation =
          verdict.claim().relations().get(verdict.decisive().orElseThrow().relation());
      if (verdict.claim().relations().size() > 1) {
        lines.add("in     " + relation);
      }
      if (relation instanceof Relation.Asymptotic) {
        lines.add("the ratio of the sides tends to " + judgement.left());
      } else {
        lines.add("left   " + judgement.left());
        lines.add("right  " + judgement.right());
        if (judgement.digits() >= 0) {
          int digits = judgement.digits();
          lines.add(
              digits == 0
                  ? "no digits agree"
                  : digits == 1 ? "1 digit agrees" : digits + " digits agree");
        }
      }
      Stream.of(judgement.note(), verdict.note())
          .filter(note -> !note.isEmpty())
          .forEach(lines::add);
    }
    if (withCommand && verdict.decisive().isPresent() && !verdict.note().startsWith("where")) {
      lines.add("repeat: " + command(verdict, plan));
    }
    return lines;
  }

  /** Returns a shell command that tries the decisive point alone. */
  static String command(Verdict verdict, Plan plan) {
    StringBuilder command = new StringBuilder("./ruinlab check");
    for (String statement : verdict.repetition()) {
      command.append(" -e '").append(statement.replace("'", "'\\''")).append('\'');
    }
    if (plan.digits() != Settings.DEFAULT_DIGITS) {
      command.append(" --digits ").append(plan.digits());
    }
    if (!plan.options().backend().equals(Backends.ball())) {
      command.append(" --backend ").append(plan.options().backend().name());
    }
    return command.toString();
  }

  private JsonObject json(Verdict verdict) {
    Span span = verdict.claim().span();
    Judgement judgement = verdict.judgement();
    JsonObject object =
        new JsonObject()
            .put("name", verdict.claim().name())
            .put("verdict", verdict.outcome().toString())
            .put(
                "expected", (verdict.claim().refute() ? Outcome.REFUTED : Outcome.HOLDS).toString())
            .put("as_stated", verdict.asStated());
    if (verdict.outcome() == Outcome.UNDECIDED) {
      object.put("reason", verdict.note()).put("point", JsonObject.of(verdict.point()));
    } else {
      object.put("status", judgement.status().toString());
    }
    if (verdict.outcome() == Outcome.HOLDS) {
      object.put("proof", verdict.isProof());
      if (judgement.basis() == Judgement.Basis.DIGITS
          || judgement.basis() == Judgement.Basis.ZEROS) {
        object.put("digits", judgement.digits());
      }
    } else if (verdict.outcome() == Outcome.REFUTED) {
      object
          .put("counterexample", JsonObject.of(verdict.point()))
          .put("left", judgement.left())
          .put("right", judgement.right());
      if (judgement.digits() >= 0) {
        object.put("agreeing_digits", judgement.digits());
      }
      if (!verdict.note().isEmpty()) {
        object.put("hint", verdict.note());
      }
      object.put("repeat", command(verdict, plan));
    }
    object.put("points", verdict.findings().size()).put("detail", verdict.summary());
    return span.source().name().isEmpty()
        ? object
        : object.put("file", span.source().name()).put("line", span.line());
  }

  void finish(List<Checked> files, List<Verdict> all) {
    if (format.equals("latex")) {
      console.println("\\end{tabular}");
    } else if (format.equals("text") && papers) {
      summarise(files);
    } else if (format.equals("text") && all.size() > 1) {
      console.println("\n" + Checked.tally(all));
    }
  }

  private void summarise(List<Checked> files) {
    console.println("\n== Summary");
    files.forEach(
        each -> console.println(each.file().title() + "\n  " + Checked.tally(each.verdicts())));
    console.println("\n== Errors found, as printed in the copies used");
    for (Checked each : files) {
      List<Verdict> errors =
          each.verdicts().stream()
              .filter(verdict -> verdict.claim().refute() && verdict.asStated())
              .toList();
      console.println(each.file().title() + (errors.isEmpty() ? "\n  none" : ""));
      errors.forEach(verdict -> console.println("  " + verdict.claim().name()));
    }
  }
}

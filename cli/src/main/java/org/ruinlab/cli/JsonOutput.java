package org.ruinlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ruinlab.precision.Result;
import org.ruinlab.symbolic.Answer;

/** One object a line, with numbers of many digits as strings. */
final class JsonOutput implements Output {
  private final Layout layout;
  private final Console console;

  JsonOutput(Layout layout, Console console) {
    this.layout = layout;
    this.console = console;
  }

  @Override
  public void write(Line line) {
    JsonObject object = new JsonObject();
    if (layout.manyFormulas()) {
      object.put("formula", line.formula());
    }
    JsonObject variables = new JsonObject();
    for (int k = 0; k < line.row().point().size(); k++) {
      variables.put(layout.grid().names().get(k), line.row().point().get(k));
    }
    object.put("variables", variables);
    if (layout.manyBackends()) {
      object.put("backend", line.backend());
    }
    describe(line.answer(), object);
    if (line.answer() instanceof Answer.Items && !line.status().isEmpty()) {
      object.put("status", line.status());
    }
    for (Map.Entry<String, String> detail : line.sampling().entrySet()) {
      object.put(detail.getKey(), detail.getValue());
    }
    if (line.agreeingDigits() >= 0) {
      object.put("agreeing_digits", line.agreeingDigits());
    }
    console.println(object.toString());
  }

  private JsonObject describe(Answer answer, JsonObject object) {
    if (answer instanceof Answer.Numeric number) {
      return describe(number.result(), object);
    }
    object.put(answer instanceof Answer.Failure ? "error" : "value", answer.toString());
    if (answer instanceof Answer.Symbolic formula && formula.latex().isPresent()) {
      object.put("latex", formula.latex().get());
    }
    if (answer instanceof Answer.Items list) {
      List<JsonObject> items = new ArrayList<>();
      list.items().forEach(item -> items.add(describe(item, new JsonObject())));
      object.put("items", items);
    }
    return object;
  }

  private JsonObject describe(Result result, JsonObject object) {
    object.put("value", result.text());
    if (result.imaginary().isPresent()) {
      object.put("imag", result.imaginary().get().toString());
    }
    if (result.standardError().isPresent()) {
      object.put("standard_error", result.standardError().get().toString());
    }
    object
        .put("digits", result.digits())
        .put("status", result.status().toString())
        .put("method", result.method());
    return layout.explain() ? object.put("explain", JsonObject.of(result.explanation())) : object;
  }
}

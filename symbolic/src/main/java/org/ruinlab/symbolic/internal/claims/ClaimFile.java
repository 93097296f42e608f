package org.ruinlab.symbolic.internal.claims;

import java.util.List;
import org.ruinlab.symbolic.internal.evaluation.Scope;
import org.ruinlab.symbolic.internal.syntax.Source;

/**
 * A parsed claim file.
 *
 * @param source its name and text
 * @param claims its claims, in order
 * @param scope the definitions in force at its end
 */
public record ClaimFile(Source source, List<Claim> claims, Scope scope) {
  /** Parses a file. In text that was typed, and so has no name, {@code check} may be left out. */
  public static ClaimFile parse(Source source, Scope scope) {
    return new ClaimParser(source).file(scope);
  }

  /** Returns the comment on the first line, or else the name. */
  public String title() {
    String first = source.text().lines().findFirst().orElse("");
    return first.startsWith("#") ? first.substring(1).strip() : source.name();
  }
}

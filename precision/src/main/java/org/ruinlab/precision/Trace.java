package org.ruinlab.precision;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a {@link Recipe} says of how it worked, for {@code --explain}. It has no bearing on digits
 * or status, which travel with the values. Each trace belongs to one thread.
 */
public final class Trace {
  private Set<String> methods = Set.of();
  private Map<String, String> notes = Map.of();

  /** Creates an empty trace. */
  public Trace() {}

  /** Names a method that was used, such as {@code parabola}. */
  public void method(String name) {
    if (methods.isEmpty()) {
      methods = new LinkedHashSet<>();
    }
    methods.add(name);
  }

  /** Records a detail, such as the number of nodes. It replaces an earlier one of that name. */
  public void note(String name, Object value) {
    if (notes.isEmpty()) {
      notes = new LinkedHashMap<>();
    }
    notes.put(name, String.valueOf(value));
  }

  /** Adds all that another trace holds. */
  public void include(Trace other) {
    other.methods.forEach(this::method);
    other.notes.forEach(this::note);
  }

  Set<String> methods() {
    return Collections.unmodifiableSet(methods);
  }

  Map<String, String> notes() {
    return Collections.unmodifiableMap(notes);
  }
}

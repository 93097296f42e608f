package org.ruinlab.precision;

import java.util.Collection;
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
  private Map<String, Object> notes = Map.of();

  /** Most traces only pass on another's collections, so those are copied on the first change. */
  private boolean owned;

  /** Creates an empty trace. */
  public Trace() {}

  /** Names a method that was used, such as {@code parabola}. */
  public void method(String name) {
    if (!methods.contains(name)) {
      own();
      methods.add(name);
    }
  }

  /**
   * Records a detail, such as the number of nodes. It replaces an earlier one of that name. The
   * value must be immutable, since it is turned into text only if someone asks.
   */
  public void note(String name, Object value) {
    own();
    notes.put(name, value);
  }

  /** Adds all that another trace holds. That one must not change afterwards. */
  public void include(Trace other) {
    if (isEmpty()) {
      methods = other.methods;
      notes = other.notes;
      owned = false;
    } else if (!other.isEmpty()) {
      own();
      methods.addAll(other.methods);
      notes.putAll(other.notes);
    }
  }

  private boolean isEmpty() {
    return methods.isEmpty() && notes.isEmpty();
  }

  private void own() {
    if (!owned) {
      methods = new LinkedHashSet<>(methods);
      notes = new LinkedHashMap<>(notes);
      owned = true;
    }
  }

  Collection<String> methods() {
    return methods;
  }

  void addNotesTo(Map<String, String> lines) {
    notes.forEach((name, value) -> lines.put(name, value.toString()));
  }
}

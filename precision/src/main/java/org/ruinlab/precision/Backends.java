package org.ruinlab.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The backends: {@code ball}, and those that {@link ServiceLoader} finds. */
public final class Backends {
  private Backends() {}

  /** Returns the rigorous backend, which is the default. */
  public static Backend<Ball> ball() {
    return BallBackend.INSTANCE;
  }

  /**
   * Returns the backend of a name.
   *
   * @throws InvalidInputException if there is none
   */
  public static Backend<?> named(String name) {
    if (name.equals(ball().name())) {
      return ball();
    }
    List<String> names = new ArrayList<>();
    for (Backend<?> backend : all()) {
      if (backend.name().equals(name)) {
        return backend;
      }
      names.add(backend.name());
    }
    throw new InvalidInputException(
        "unknown backend '" + name + "'; the backends are " + String.join(", ", names));
  }

  /** Returns all backends, {@code ball} first. */
  public static List<Backend<?>> all() {
    return Installed.ALL;
  }

  /** Loaded on first use, so that work on {@code ball} never scans the class path. */
  private static final class Installed {
    static final List<Backend<?>> ALL = load();

    private static List<Backend<?>> load() {
      List<Backend<?>> found = new ArrayList<>();
      found.add(ball());
      for (Backend<?> backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
        found.add(backend);
      }
      return List.copyOf(found);
    }
  }
}

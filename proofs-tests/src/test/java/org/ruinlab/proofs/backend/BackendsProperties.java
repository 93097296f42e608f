package org.ruinlab.proofs.backend;

import net.jqwik.api.Group;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Backends;

/** Runs the contract on each backend that is built in. */
class BackendsProperties {
  private abstract static class Named<T> extends BackendContract<T> {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    @Override
    @SuppressWarnings("unchecked") // The contract never names the type of the values.
    protected Backend<T> backend() {
      return (Backend<T>) Backends.named(name);
    }
  }

  @Group
  class OnBall extends Named<Object> {
    OnBall() {
      super("ball");
    }
  }

  @Group
  class OnApfloat extends Named<Object> {
    OnApfloat() {
      super("apfloat");
    }
  }

  @Group
  class OnBigMath extends Named<Object> {
    OnBigMath() {
      super("bigmath");
    }
  }

  @Group
  class OnDfp extends Named<Object> {
    OnDfp() {
      super("dfp");
    }
  }

  @Group
  class OnDouble extends Named<Object> {
    OnDouble() {
      super("double");
    }
  }
}

package org.ruinlab.symbolic.internal.entries;

import java.util.List;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.symbolic.internal.catalogue.Arguments;
import org.ruinlab.symbolic.internal.catalogue.Entries;
import org.ruinlab.symbolic.internal.catalogue.Entry;

/**
 * The elementary functions. They load with any call, so their bodies are classes: each lambda costs
 * start-up time.
 */
public final class ElementaryEntries extends Entries {
  @Override
  protected void declare() {
    group("Elementary");
    holomorphic("sqrt", "The principal square root.", "2");
    holomorphic("exp", "The exponential function.", "1");
    holomorphic("expm1", "exp(z) - 1, without cancellation near 0.", "1e-30");
    holomorphic("log", "The principal natural logarithm.", "-2");
    holomorphic("log1p", "log(1 + z), without cancellation near 0.", "1e-30");
    holomorphic("sin", "The sine.", "1e30");
    holomorphic("cos", "The cosine.", "1");
    holomorphic("tan", "The tangent.", "1");
    holomorphic("cot", "The cotangent.", "1");
    holomorphic("asin", "The principal arcsine.", "1/3");
    holomorphic("acos", "The principal arccosine.", "1/3");
    holomorphic("atan", "The principal arctangent.", "2");
    holomorphic("sinh", "The hyperbolic sine.", "1");
    holomorphic("cosh", "The hyperbolic cosine.", "1");
    holomorphic("tanh", "The hyperbolic tangent.", "21");
    unary("abs", "The absolute value, or modulus.", "3 + 4*i");
    unary("re", "The real part.", "exp(i)");
    unary("im", "The imaginary part.", "exp(i)");
    unary("arg", "The argument, in (-pi, pi].", "-1 + i");
    add(
        "floor(x)",
        "The largest integer that is not above x.",
        "floor(-pi)",
        new Unary("floor", "x"));
    add("min(values...)", "The least of some real numbers.", "min(pi, 22/7)", new Extreme(false));
    add("max(values...)", "The greatest of some real numbers.", "max(pi, 22/7)", new Extreme(true));
  }

  private void holomorphic(String name, String definition, String argument) {
    unary(name, definition, argument).holomorphic("z");
  }

  private Entry unary(String name, String definition, String argument) {
    return add(name + "(z)", definition, name + "(" + argument + ")", new Unary(name, "z"));
  }

  private record Unary(String name, String parameter) implements Entry.Body {
    @Override
    public Quantity apply(Arguments arguments) {
      Quantity z = arguments.number(parameter);
      return switch (name) {
        case "sqrt" -> z.sqrt();
        case "exp" -> z.exp();
        case "expm1" -> Elementary.expm1(z);
        case "log" -> z.log();
        case "log1p" -> Elementary.log1p(z);
        case "sin" -> Elementary.sin(z);
        case "cos" -> Elementary.cos(z);
        case "tan" -> Elementary.tan(z);
        case "cot" -> Elementary.cot(z);
        case "asin" -> Elementary.asin(z);
        case "acos" -> Elementary.acos(z);
        case "atan" -> Elementary.atan(z);
        case "sinh" -> Elementary.sinh(z);
        case "cosh" -> Elementary.cosh(z);
        case "tanh" -> Elementary.tanh(z);
        case "abs" -> Elementary.abs(z);
        case "re" -> Elementary.re(z);
        case "im" -> Elementary.im(z);
        case "arg" -> Elementary.arg(z);
        case "floor" -> Elementary.floor(z);
        default -> throw new IllegalStateException(name + " is declared without a body");
      };
    }
  }

  private record Extreme(boolean greatest) implements Entry.Body {
    @Override
    public Quantity apply(Arguments arguments) {
      List<Quantity> values = arguments.numbers("values");
      if (values.isEmpty()) {
        throw arguments.error("values", "at least one number is needed");
      }
      return values.stream().reduce(greatest ? Elementary::max : Elementary::min).orElseThrow();
    }
  }
}

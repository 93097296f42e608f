package org.ruinlab.symbolic.internal.entries;

import org.ruinlab.special.Special;
import org.ruinlab.symbolic.internal.catalogue.Arguments;
import org.ruinlab.symbolic.internal.catalogue.Entries;
import org.ruinlab.symbolic.internal.catalogue.Entry;

/** The special functions. They share one body, since each lambda costs start-up time. */
public final class SpecialEntries extends Entries {
  @Override
  protected void declare() {
    group("Special");
    special("gamma(z)", "The gamma function.", "gamma(-30.5)").holomorphic("z");
    special(
            "log_gamma(z)",
            "The logarithm of gamma(z) that is real for z > 0 and is cut along the negative axis.",
            "log_gamma(1e30)")
        .holomorphic("z");
    special("digamma(z)", "The derivative of log_gamma(z).", "digamma(1/3)").holomorphic("z");
    special("polygamma(n, z)", "The n-th derivative of digamma(z).", "polygamma(1, 1/4)")
        .holomorphic("z");
    special(
            "gamma_upper(a, z)",
            "The integral of t^(a-1) exp(-t) from z to infinity.",
            "gamma_upper(-1.5, -14 + 17*i)")
        .holomorphic("a", "z");
    special(
            "gamma_lower(a, z)",
            "gamma(a) - gamma_upper(a, z): the same integral from 0 to z.",
            "gamma_lower(60, 30)")
        .holomorphic("a", "z");
    special(
            "expint(nu, z)",
            "The integral of exp(-z t) / t^nu from 1 to infinity, cut along the negative axis.",
            "expint(2, -3.5)")
        .holomorphic("nu", "z");
    special(
            "ei(x)",
            "The principal value of the integral of exp(t) / t from -infinity to x.",
            "ei(140)")
        .holomorphic("x");
    special("erf(z)", "The error function.", "erf(1 + i)").holomorphic("z");
    special("erfc(z)", "1 - erf(z), without cancellation for large z.", "erfc(41)")
        .holomorphic("z");
    special(
            "hyp1f1(a, b, z)",
            "Kummer's function: the sum of (a)_k / (b)_k z^k / k!.",
            "hyp1f1(0.01, 150, -4)")
        .holomorphic("a", "b", "z");
    special(
            "mittag_leffler(a, b, z)",
            "The sum of z^k / gamma(a k + b), for a > 0.",
            "mittag_leffler(0.3, 1, -1000)")
        .holomorphic("b", "z");
    special(
            "ramsay_ei(n, u)",
            "Ramsay's Ei_n(u) = -re(expint(n, -u)), for an integer n >= 1 and u > 0.",
            "ramsay_ei(4, 200)")
        .holomorphic("u");
    special(
            "ramsay_r(u, a)",
            "Ramsay's R(u, a) = a exp(-u) re(expint(a + 1, -u)), for a > 0 and u >= 0.",
            "ramsay_r(10, 1.5)")
        .holomorphic("u");
    special(
            "ramsay_h(u, a, rho)",
            "Ramsay's H(u, a, rho) = abs(1 - rho (a - 1) exp(-u) expint(a, -u))^2, for a > 1.",
            "ramsay_h(1, 2.5, 0.4)")
        .holomorphic("u");
  }

  private Entry special(String signature, String definition, String example) {
    return add(
        signature, definition, example, new Body(signature.substring(0, signature.indexOf('('))));
  }

  private record Body(String name) implements Entry.Body {
    @Override
    public Object apply(Arguments a) {
      return switch (name) {
        case "gamma" -> Special.gamma(a.number("z"));
        case "log_gamma" -> Special.logGamma(a.number("z"));
        case "digamma" -> Special.digamma(a.number("z"));
        case "polygamma" -> Special.polygamma(a.number("n"), a.number("z"));
        case "gamma_upper" -> Special.gammaUpper(a.number("a"), a.number("z"));
        case "gamma_lower" -> Special.gammaLower(a.number("a"), a.number("z"));
        case "expint" -> Special.expint(a.number("nu"), a.number("z"));
        case "ei" -> Special.ei(a.number("x"));
        case "erf" -> Special.erf(a.number("z"));
        case "erfc" -> Special.erfc(a.number("z"));
        case "hyp1f1" -> Special.hyp1f1(a.number("a"), a.number("b"), a.number("z"));
        case "mittag_leffler" -> Special.mittagLeffler(a.number("a"), a.number("b"), a.number("z"));
        case "ramsay_ei" -> Special.ramsayEi(a.number("n"), a.number("u"));
        case "ramsay_r" -> Special.ramsayR(a.number("u"), a.number("a"));
        case "ramsay_h" -> Special.ramsayH(a.number("u"), a.number("a"), a.number("rho"));
        default -> throw new IllegalStateException(name);
      };
    }
  }
}

import fc from "fast-check";
import { rectangularShape, uniformBending } from "../../src/index.js";
import { between } from "./random.js";

/** In the units of a sheet: mm, MPa, m, kN and kN·m. */
export function column({ b, h, dPrime = 40, fck, le, Nd, M1d = 0, ...changes }) {
  return {
    shape: rectangularShape(b, h, dPrime),
    fck,
    fyk: 500,
    axialForce: 1e3 * Nd,
    support: "pinned",
    bending: { h: uniformBending(1e3 * le, 1e6 * M1d), b: uniformBending(1e3 * le, 0) },
    code: "NBR6118:2023",
    provisions: false,
    bothPlanes: true,
    ...changes,
  };
}

/** Columns of ordinary proportions, which need some steel but not an impossible amount. */
export const anyColumn = fc
  .record({
    b: between(200, 600),
    h: between(200, 500),
    fck: between(20, 50),
    slenderness: between(3, 28),
    nu: between(0.2, 0.9),
    e: between(0.25, 0.5),
  })
  .map(({ b, h, fck, slenderness, nu, e }) => {
    const Nd = (nu * b * h * fck) / 1400;
    return { b, h, dPrime: 40, fck, le: (slenderness * h) / 1000, Nd, M1d: (Nd * e * h) / 1000 };
  });

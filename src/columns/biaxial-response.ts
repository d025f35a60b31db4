import { integrate, Resultants } from "../sections/integrate.js";
import { bendUnder } from "../sections/moment-curvature.js";
import type { ReinforcedSection } from "../sections/reinforced.js";
import { strainState } from "../sections/strain-state.js";
import type { Response } from "./member.js";

const MOST_ITERATIONS = 60;
/** Far beyond every limit, so an iteration that gets here has no solution to find. */
const RUNAWAY_STRAIN = 1;

/**
 * Bending about both axes, with no moment-curvature curve: Newton's method finds the strain plane at each node,
 * starting from the last one found there.
 */
export function biaxialResponse(section: ReinforcedSection, compression: number): Response {
  const reach = Math.max(...section.corners.map(([x, y]) => Math.hypot(x, y)));
  const straight = [bendUnder(section, compression, [0, 1])(0, -1e-4).strain, 0, 0];
  const known: number[][] = [];
  const r = new Resultants();
  // A trace of stiffness keeps the tangent invertible where the whole section has cracked or yielded.
  const trace = 1e-10 * integrate(section, -1e-9, 0, 0).nn;

  return (node, Mx, My, out) => {
    let [strain, kx, ky] = known[node] ?? known[node - 1] ?? straight;
    integrate(section, strain, kx, ky, r);
    for (let iteration = 0; iteration < MOST_ITERATIONS && Math.abs(strain) < RUNAWAY_STRAIN; iteration++) {
      // The axial force is condensed out, which leaves the 2 × 2 bending stiffness to invert.
      const nn = r.nn + trace;
      const xx = r.xx + trace * reach * reach - (r.nx * r.nx) / nn;
      const xy = r.xy - (r.nx * r.ny) / nn;
      const yy = r.yy + trace * reach * reach - (r.ny * r.ny) / nn;
      const determinant = xx * yy - xy * xy;
      const axialStep = (-compression - r.N) / nn;
      const wantedX = Mx - r.Mx - r.nx * axialStep;
      const wantedY = My - r.My - r.ny * axialStep;
      const stepX = (yy * wantedX - xy * wantedY) / determinant;
      const stepY = (xx * wantedY - xy * wantedX) / determinant;
      const step = axialStep - (r.nx * stepX + r.ny * stepY) / nn;
      const size = Math.abs(step) + reach * (Math.abs(stepX) + Math.abs(stepY));
      if (size < 1e-13) {
        const curvature = Math.hypot(kx, ky);
        if (
          strainState(section, strain, curvature, curvature > 0 ? [ky / curvature, kx / curvature] : [0, 1]).usage > 1
        )
          return false;
        known[node] = [strain, kx, ky];
        out.curvatureH = kx + stepX;
        out.curvatureB = ky + stepY;
        out.hh = yy / determinant;
        out.hb = -xy / determinant;
        out.bb = xx / determinant;
        return true;
      }
      // The energy is convex, so the step is shortened until it does not overshoot the lowest point by much.
      const descent = (): number => step * (-compression - r.N) + stepX * (Mx - r.Mx) + stepY * (My - r.My);
      const atStart = descent();
      let share = Math.min(1, (0.002 + Math.abs(strain)) / size);
      for (let cuts = 0; ; cuts++, share /= 3) {
        integrate(section, strain + share * step, kx + share * stepX, ky + share * stepY, r);
        if (descent() > -atStart / 2 || cuts === 12) break;
      }
      strain += share * step;
      kx += share * stepX;
      ky += share * stepY;
    }
    return false;
  };
}

import { clamp } from "../numerics/arithmetic.js";
import { integrate, Resultants } from "./integrate.js";
import { extent, type Point } from "./polygon.js";
import type { ReinforcedSection } from "./reinforced.js";
import { momentTowards, ultimateState } from "./ultimate.js";

/** A section bent under a constant axial force. */
export interface CurvePoint {
  curvature: number;
  /** At the origin; tension is positive. */
  strain: number;
  moment: number;
  /** d(moment)/d(curvature) and d(strain)/d(curvature), with the axial force held. */
  stiffness: number;
  strainRate: number;
}

/** Beyond this strain every law in use is on its plateau, even when stretched by creep. */
const PLATEAU_STRAIN = 0.1;

/** Returns a function that balances the axial force at a given curvature, starting from a guess of the strain. */
export function bendUnder(
  section: ReinforcedSection,
  compression: number,
  direction: Point,
): (curvature: number, guess: number) => CurvePoint {
  const [x, y] = direction;
  const [bottom, top] = extent(section.corners, x, y);
  const r = new Resultants();
  return (curvature, guess) => {
    let low = curvature * bottom - PLATEAU_STRAIN;
    let high = curvature * top + PLATEAU_STRAIN;
    let strain = clamp(guess, low, high);
    for (let iteration = 0; ; iteration++) {
      integrate(section, strain, curvature * y, curvature * x, r);
      const excess = r.N + compression;
      const step = r.nn > 0 ? -excess / r.nn : 0;
      if ((r.nn > 0 && Math.abs(step) < 1e-9) || excess === 0 || high - low < 1e-15) {
        const coupling = r.nx * y + r.ny * x;
        const strainRate = r.nn > 0 ? -coupling / r.nn : 0;
        const stiffness = r.xx * y * y + 2 * r.xy * x * y + r.yy * x * x + coupling * strainRate;
        return {
          curvature,
          strain: strain + step,
          moment: momentTowards(r, direction) + coupling * step,
          stiffness,
          strainRate,
        };
      }
      if (excess > 0) high = strain;
      else low = strain;
      // Newton can cycle between two kinks of the laws, so it gives way to bisection if it is slow.
      const next = strain + step;
      strain = next > low && next < high && iteration < 12 ? next : (low + high) / 2;
    }
  };
}

/** The relative error in moment at which an arc is split. The split halves are several times closer. */
const TOLERANCE = 1e-4;

/**
 * The moment-curvature relation from zero to failure, for a section that is symmetric about both axes.
 * Between computed points it is the parabolic arc with the right slopes at both ends, which cannot overshoot.
 */
export class MomentCurvature {
  private readonly points: CurvePoint[];
  private readonly corners: Corner[];
  /** Neighbouring sections have nearly the same moment, so the search starts here. */
  private lastArc = 0;
  readonly greatestMoment: number;
  /** Set by `invert`. */
  curvature = 0;
  flexibility = 0;

  private constructor(points: CurvePoint[]) {
    this.points = points;
    this.corners = points.slice(1).map((point, i) => corner(points[i], point));
    this.greatestMoment = points[points.length - 1].moment;
  }

  /** Undefined where the section has no moment to spare under this force. */
  static of(section: ReinforcedSection, compression: number, direction: Point): MomentCurvature | undefined {
    const ultimate = ultimateState(section, compression, direction);
    const [bottom, top] = extent(section.corners, ...direction);
    // Near the squash load the moments are no more than the rounding error of the force times the depth.
    const noise = 1e-9 * Math.abs(compression) * (top - bottom);
    if (!ultimate || !(momentTowards(ultimate, direction) > noise)) return undefined;
    const bend = bendUnder(section, compression, direction);
    const last = bend(ultimate.curvature, ultimate.strain);
    const points = [{ ...bend(0, -1e-4), moment: 0 }];
    const refine = (from: CurvePoint, to: CurvePoint, depth: number): void => {
      const control = corner(from, to);
      const width = to.curvature - from.curvature;
      // Where the two tangents meet is where a kink would be, so that is the place to look.
      const curvature = clamp(control.curvature, from.curvature + width / 10, to.curvature - width / 10);
      const share = (curvature - from.curvature) / width;
      const guess =
        from.strain +
        share * (to.strain - from.strain) +
        (share * (1 - share) * width * (from.strainRate - to.strainRate)) / 2;
      const middle = bend(curvature, guess);
      const t = arcParameter(from.curvature, control.curvature, to.curvature, curvature);
      const slope =
        arcRate(from.moment, control.moment, to.moment, t) /
        arcRate(from.curvature, control.curvature, to.curvature, t);
      // The slope counts too, or an arc that only happens to cross the curve here would pass.
      const error =
        Math.abs(middle.moment - arc(from.moment, control.moment, to.moment, t)) +
        (Math.abs(middle.stiffness - slope) * width) / 4;
      if (depth < 2 || (error > TOLERANCE * (middle.moment + last.moment / 1000) + noise && depth < 16)) {
        refine(from, middle, depth + 1);
        refine(middle, to, depth + 1);
      } else {
        for (const point of [middle, to]) if (point.moment > points[points.length - 1].moment) points.push(point);
      }
    };
    refine(points[0], last, 0);
    return points.length > 1 ? new MomentCurvature(points) : undefined;
  }

  /** Sets `curvature` and `flexibility` (its derivative) for a moment. False beyond the end of the curve. */
  invert(moment: number): boolean {
    const size = Math.abs(moment);
    if (!(size <= this.greatestMoment)) return false;
    const { points } = this;
    let low = this.lastArc;
    while (points[low].moment > size) low--;
    while (low < points.length - 2 && points[low + 1].moment <= size) low++;
    this.lastArc = low;
    const from = points[low];
    const to = points[low + 1];
    const control = this.corners[low];
    const t = arcParameter(from.moment, control.moment, to.moment, size);
    this.curvature = Math.sign(moment) * arc(from.curvature, control.curvature, to.curvature, t);
    this.flexibility =
      arcRate(from.curvature, control.curvature, to.curvature, t) / arcRate(from.moment, control.moment, to.moment, t);
    return true;
  }
}

interface Corner {
  curvature: number;
  moment: number;
}

/** Where the tangents at two points meet; the middle of the chord if that is not between them. */
function corner(from: CurvePoint, to: CurvePoint): Corner {
  const width = to.curvature - from.curvature;
  const rise = to.moment - from.moment;
  const along = (rise - to.stiffness * width) / (from.stiffness - to.stiffness);
  const up = from.stiffness * along;
  return along > 0 && along < width && up > 0 && up < rise
    ? { curvature: from.curvature + along, moment: from.moment + up }
    : { curvature: from.curvature + width / 2, moment: from.moment + rise / 2 };
}

function arc(from: number, control: number, to: number, t: number): number {
  return from + t * (2 * (control - from) + t * (from - 2 * control + to));
}

function arcRate(from: number, control: number, to: number, t: number): number {
  return (1 - t) * (control - from) + t * (to - control);
}

function arcParameter(from: number, control: number, to: number, value: number): number {
  const lead = control - from;
  return (value - from) / (lead + Math.sqrt(Math.max(0, lead * lead + (from - 2 * control + to) * (value - from))));
}

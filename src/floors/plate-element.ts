// The nine-node Reissner-Mindlin plate with membrane action and von Kármán terms (Silva 2010, 5.2), as a rectangle.
// Its nodes run along X first, each with u, v, w and the rotations θx and θy, which in a thin plate are ∂w/∂x and ∂w/∂y.
import { gaussRule } from "../numerics/quadrature.js";
import type { PlateSection } from "../sections/plate.js";

export const U = 0;
export const V = 1;
export const W = 2;
export const TURN_X = 3;
export const TURN_Y = 4;
export const PLATE_SIZE = 45;

/** The three quadratic shapes at t from 0 to 1, and their derivatives in t. */
export const shapes = (t: number): number[] => [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)];
export const shapeSlopes = (t: number): number[] => [4 * t - 3, 4 - 8 * t, 4 * t - 1];

export const product = (alongX: number[], alongY: number[]): Float64Array =>
  Float64Array.from({ length: 9 }, (_, n) => alongX[n % 3] * alongY[Math.floor(n / 3)]);

interface Sample {
  weight: number;
  value: Float64Array;
  /** Derivatives in t along X and along Y. */
  slopes: [Float64Array, Float64Array];
}

function samples(countX: number, countY: number): Sample[] {
  const [alongX, alongY] = [gaussRule(countX), gaussRule(countY)];
  return [...alongY.points].flatMap((s, j) =>
    [...alongX.points].map((t, i): Sample => ({
      weight: alongX.weights[i] * alongY.weights[j],
      value: product(shapes(t), shapes(s)),
      slopes: [product(shapeSlopes(t), shapes(s)), product(shapes(t), shapeSlopes(s))],
    })),
  );
}

const FULL = samples(3, 3);
/** Each shear strain is taken at two points along its own direction and three across: the assumed strain that neither locks nor leaves a spurious mode. */
const SHEAR = [samples(2, 3), samples(3, 2)];
const REDUCED = samples(2, 2);

/** What a point keeps: six strains, six forces, and the two slopes of w. */
export const POINT_STATE = 14;

const local = new Float64Array(PLATE_SIZE);
const [strain, force, tangent] = [6, 6, 36].map((size) => new Float64Array(size));
/** For each freedom, its three strains (membrane for u, v, w, or curvatures) and then the six forces that those cause. */
const [strainOf, forceOf] = [3, 6].map((size) => new Float64Array(size * PLATE_SIZE));

export class PlateElement {
  /** At its 3 × 3 points, for the displacements last resisted. */
  readonly state: Float64Array;
  private readonly tangents?: Float64Array;

  /** `firsts` is the first freedom of each node. `large` adds the von Kármán terms. */
  constructor(
    readonly firsts: readonly number[],
    readonly sides: readonly [number, number],
    readonly section: PlateSection,
    private readonly large: boolean,
  ) {
    this.state = new Float64Array(9 * POINT_STATE);
    if (!section.linear) this.tangents = new Float64Array(9 * 36);
  }

  private gather(displacements: Float64Array): void {
    for (let n = 0; n < 9; n++) for (let k = 0; k < 5; k++) local[5 * n + k] = displacements[this.firsts[n] + k];
  }

  private shearStrain({ value, slopes }: Sample, axis: number): number {
    let total = 0;
    for (let n = 0; n < 9; n++)
      total += (slopes[axis][n] / this.sides[axis]) * local[5 * n + W] - value[n] * local[5 * n + TURN_X + axis];
    return total;
  }

  /** Qx and Qy at each of its 2 × 2 points. */
  shearForces(displacements: Float64Array): number[][] {
    this.gather(displacements);
    return REDUCED.map((sample) => [0, 1].map((axis) => this.section.shearStiffness * this.shearStrain(sample, axis)));
  }

  resist(displacements: Float64Array, forces: Float64Array): void {
    const { firsts, state, section } = this;
    const [width, height] = this.sides;
    this.gather(displacements);
    for (let g = 0; g < 9; g++) {
      const { weight, slopes } = FULL[g];
      let wx = 0;
      let wy = 0;
      strain.fill(0);
      for (let n = 0; n < 9; n++) {
        const dx = slopes[0][n] / width;
        const dy = slopes[1][n] / height;
        const at = 5 * n;
        strain[0] += dx * local[at + U];
        strain[1] += dy * local[at + V];
        strain[2] += dy * local[at + U] + dx * local[at + V];
        strain[3] -= dx * local[at + TURN_X];
        strain[4] -= dy * local[at + TURN_Y];
        strain[5] -= dy * local[at + TURN_X] + dx * local[at + TURN_Y];
        wx += dx * local[at + W];
        wy += dy * local[at + W];
      }
      if (!this.large) wx = wy = 0;
      strain[0] += (wx * wx) / 2;
      strain[1] += (wy * wy) / 2;
      strain[2] += wx * wy;
      section.respond(strain, force, tangent);
      this.tangents?.set(tangent, 36 * g);
      state.set(strain, POINT_STATE * g);
      state.set(force, POINT_STATE * g + 6);
      state[POINT_STATE * g + 12] = wx;
      state[POINT_STATE * g + 13] = wy;
      for (let n = 0; n < 9; n++) {
        const dx = weight * height * slopes[0][n];
        const dy = weight * width * slopes[1][n];
        const alongX = dx * force[0] + dy * force[2];
        const alongY = dy * force[1] + dx * force[2];
        forces[firsts[n] + U] += alongX;
        forces[firsts[n] + V] += alongY;
        forces[firsts[n] + W] += wx * alongX + wy * alongY;
        forces[firsts[n] + TURN_X] -= dx * force[3] + dy * force[5];
        forces[firsts[n] + TURN_Y] -= dy * force[4] + dx * force[5];
      }
    }
    for (let axis = 0; axis < 2; axis++) {
      for (const sample of SHEAR[axis]) {
        const shear = sample.weight * width * height * section.shearStiffness * this.shearStrain(sample, axis);
        for (let n = 0; n < 9; n++) {
          forces[firsts[n] + W] += (shear * sample.slopes[axis][n]) / this.sides[axis];
          forces[firsts[n] + TURN_X + axis] -= shear * sample.value[n];
        }
      }
    }
  }

  /** Equal elements of one elastic slab have equal tangents. */
  hasTangentOf({ section, sides }: PlateElement): boolean {
    return (
      !this.large &&
      section.linear &&
      section === this.section &&
      sides.every((side, axis) => Math.abs(side / this.sides[axis] - 1) < 1e-12)
    );
  }

  /** Writes the 45 × 45 tangent at the displacements last resisted. */
  tangent(block: Float64Array): void {
    const [width, height] = this.sides;
    block.fill(0);
    for (let g = 0; g < 9; g++) this.addPoint(block, g);
    for (let axis = 0; axis < 2; axis++) {
      for (const { weight, value, slopes } of SHEAR[axis]) {
        const stiffness = weight * width * height * this.section.shearStiffness;
        const turn = TURN_X + axis;
        for (let n = 0; n < 9; n++) {
          const slope = (stiffness * slopes[axis][n]) / this.sides[axis];
          for (let m = 0; m <= n; m++) {
            const other = slopes[axis][m] / this.sides[axis];
            block[PLATE_SIZE * (5 * n + W) + 5 * m + W] += slope * other;
            block[PLATE_SIZE * (5 * n + W) + 5 * m + turn] -= slope * value[m];
            block[PLATE_SIZE * (5 * n + turn) + 5 * m + W] -= stiffness * value[n] * other;
            block[PLATE_SIZE * (5 * n + turn) + 5 * m + turn] += stiffness * value[n] * value[m];
          }
        }
      }
    }
    for (let i = 0; i < PLATE_SIZE; i++)
      for (let j = 0; j < i; j++) block[PLATE_SIZE * j + i] = block[PLATE_SIZE * i + j];
  }

  /** Adds to the lower triangle. */
  private addPoint(block: Float64Array, g: number): void {
    const { state } = this;
    const [width, height] = this.sides;
    const { slopes } = FULL[g];
    const weight = FULL[g].weight * width * height;
    const moduli = this.tangents ?? this.section.elastic;
    const first = this.tangents ? 36 * g : 0;
    const wx = state[POINT_STATE * g + 12];
    const wy = state[POINT_STATE * g + 13];
    for (let n = 0; n < 9; n++) {
      const dx = slopes[0][n] / width;
      const dy = slopes[1][n] / height;
      const at = 15 * n;
      strainOf[at] = strainOf[at + 5] = dx;
      strainOf[at + 2] = strainOf[at + 4] = dy;
      strainOf[at + 6] = wx * dx;
      strainOf[at + 7] = wy * dy;
      strainOf[at + 8] = wx * dy + wy * dx;
      strainOf[at + 9] = strainOf[at + 14] = -dx;
      strainOf[at + 11] = strainOf[at + 13] = -dy;
    }
    for (let i = 0; i < PLATE_SIZE; i++) {
      const part = i % 5 < TURN_X ? 0 : 3;
      const a = strainOf[3 * i];
      const b = strainOf[3 * i + 1];
      const c = strainOf[3 * i + 2];
      for (let k = 0, at = first + part; k < 6; k++, at += 6)
        forceOf[6 * i + k] = weight * (moduli[at] * a + moduli[at + 1] * b + moduli[at + 2] * c);
      for (let j = 0, at = part; j <= i; j++, at += 6)
        block[PLATE_SIZE * i + j] += a * forceOf[at] + b * forceOf[at + 1] + c * forceOf[at + 2];
    }
    if (!this.large) return;
    const [nx, ny, nxy] = state.subarray(POINT_STATE * g + 6, POINT_STATE * g + 9);
    for (let n = 0; n < 9; n++) {
      const alongX = weight * (nx * strainOf[15 * n] + nxy * strainOf[15 * n + 2]);
      const alongY = weight * (nxy * strainOf[15 * n] + ny * strainOf[15 * n + 2]);
      for (let m = 0; m <= n; m++)
        block[PLATE_SIZE * (5 * n + W) + 5 * m + W] += alongX * strainOf[15 * m] + alongY * strainOf[15 * m + 2];
    }
  }
}

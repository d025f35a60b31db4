// Newton's method for a structure whose laws have no memory, so that every stable state is a minimum of an energy.
import { NotConverged } from "../errors.js";
import { clamp } from "../numerics/arithmetic.js";
import { addScaled, dot } from "../numerics/vectors.js";
import type { System } from "./system.js";

/** Vectors are by freedom. */
export interface Structure {
  readonly system: System;
  /** The loads that the factor multiplies. */
  readonly load: Float64Array;
  /** Adds the internal forces to `forces`, and takes these displacements as its state. */
  resist(displacements: Float64Array, forces: Float64Array): void;
  /** Adds the tangent in that state to the system's matrix. */
  addTangent(): void;
}

export interface State {
  displacements: Float64Array;
  factor: number;
}

export interface Balanced extends State {
  iterations: number;
}

/**
 * What an iteration keeps as it starts: the factor; the displacement that the loads work through; or the distance
 * along a direction, for a step of arc length.
 */
export type Held = "load" | "displacement" | Float64Array;

export interface Precision {
  /** On the energy of the last correction, as a share of the structure's. */
  tolerance: number;
  iterations: number;
}

/** A line search ends when the energy's slope has fallen to this share. */
const FLAT_ENOUGH = 0.5;

export class Equilibrium {
  /** The diagonal of the first tangent, by equation. */
  private scales?: Float64Array;
  /** The energy that free strains lock in, against which corrections are measured while the load is small. */
  private lockedEnergy = 0;
  private readonly forces: Float64Array;

  constructor(readonly structure: Structure) {
    this.forces = new Float64Array(structure.load.length);
  }

  /** Puts the structure in a state, and returns its internal forces. They last until the next call. */
  resist(displacements: Float64Array): Float64Array {
    this.structure.resist(displacements, this.forces.fill(0));
    return this.forces;
  }

  /** The state under free strains alone. */
  unloaded(precision: Precision): Balanced | undefined {
    const rest = new Float64Array(this.forces.length);
    this.resist(rest);
    this.factorise();
    this.lockedEnergy = Math.abs(dot(this.forces, this.substitute(this.forces)));
    if (this.lockedEnergy === 0) return { displacements: rest, factor: 0, iterations: 0 };
    return this.solve({ displacements: rest, factor: 0 }, "load", precision);
  }

  /** The displacements for a unit factor, on the tangent last factorised. */
  loadDirection(): Float64Array {
    return this.substitute(this.structure.load, true);
  }

  /** Iterates from a guess, which it overwrites. It leaves the structure in the state found. */
  solve({ displacements, factor }: State, held: Held, { tolerance, iterations }: Precision): Balanced | undefined {
    const { load } = this.structure;
    const residual = new Float64Array(load.length);
    const unbalanced = (): Float64Array => {
      for (let i = 0; i < load.length; i++) residual[i] = factor * load[i] - this.forces[i];
      return residual;
    };
    this.resist(displacements);
    for (let iteration = 1; iteration <= iterations; iteration++) {
      const negative = this.factorise();
      let direction = held === "load" ? undefined : this.substitute(load);
      // With its displacement held, a structure is stable on a falling branch too.
      const stable = negative === 0 || (negative === 1 && direction !== undefined && dot(load, direction) < 0);
      // Elsewhere Newton's step may climb to a saddle. With the pivots made positive it goes downhill.
      const downhill = !stable && typeof held === "string";
      if (downhill && direction) direction = this.substitute(load, true);
      const step = this.substitute(unbalanced(), downhill);
      if (direction) {
        const along = typeof held === "string" ? load : held;
        const change = -dot(along, step) / dot(along, direction);
        addScaled(step, change, direction);
        factor += change;
      }
      const drop = dot(step, unbalanced());
      if (!Number.isFinite(drop)) return undefined;
      const small = Math.abs(drop) <= tolerance * (Math.abs(factor * dot(load, displacements)) + this.lockedEnergy);
      let moved = 0;
      const dropAt = (share: number): number => {
        this.resist(addScaled(displacements, share - moved, step));
        moved = share;
        return dot(step, unbalanced());
      };
      if (typeof held === "string" && drop > 0) searchLine(dropAt, drop, small ? 1 : 16);
      else dropAt(1);
      if (small) return { displacements, factor, iterations: iteration };
    }
    return undefined;
  }

  private factorise(): number {
    const { system } = this.structure;
    system.matrix.values.fill(0);
    this.structure.addTangent();
    this.scales ??= system.matrix.diagonal();
    return system.factorise({ scales: this.scales, tolerance: 1e-16, replacement: 1e-12 }).negative;
  }

  private substitute(forces: Float64Array, positive: boolean = false): Float64Array {
    const { system } = this.structure;
    return system.toFreedoms(system.factorisation.substitute(system.toEquations(forces), positive));
  }
}

/** An elastic structure whose parts may touch or part, which even a linear analysis must search for. */
export function settle(structure: Structure): Float64Array {
  const equilibrium = new Equilibrium(structure);
  const precision = { tolerance: 1e-13, iterations: 400 };
  const rest = { displacements: new Float64Array(structure.load.length), factor: 1 };
  const state = equilibrium.unloaded(precision) && equilibrium.solve(rest, "load", precision);
  structure.system.release();
  if (!state)
    throw new NotConverged("The analysis did not converge. Check the stiffnesses K and Kv for extreme values.");
  return state.displacements;
}

/** Moves along a step until the energy stops falling. `dropAt` moves to a share of it, and gives the rate of fall there. */
function searchLine(dropAt: (share: number) => number, first: number, furthest: number): void {
  let [near, atNear, far, atFar] = [0, first, Infinity, 0];
  for (let trial = 0, share = 1; trial < 20; trial++) {
    const drop = dropAt(share);
    if (Math.abs(drop) <= FLAT_ENOUGH * first || (drop > 0 && share >= furthest)) return;
    if (drop > 0) [near, atNear] = [share, drop];
    else [far, atFar] = [share, drop];
    // A part that comes out of a crack or a plateau stiffens abruptly, so interpolation is kept from the ends.
    share = far === Infinity ? 2 * share : near + (far - near) * (clamp(atNear / (atNear - atFar), 0.2, 0.8) || 0.2);
  }
}

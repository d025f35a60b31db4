import { clamp, sum } from "../numerics/arithmetic.js";
import { solveConstants } from "./continuity.js";
import { requireOnBeam, validateBeam, type LayeredBeam } from "./model.js";
import { layeredSection, slipModes, type LayeredSection, type SlipMode } from "./modes.js";
import {
  DEFLECTION,
  evaluate,
  forceIndex,
  MOMENT,
  ROTATION,
  SHEAR,
  slipIndex,
  stateSize,
  type ScaledBeam,
  type Segment,
} from "./segment.js";
import { stationsOf, type Station } from "./stations.js";

/** The beam at one position. Deflection is downwards, rotation clockwise, moment sagging, and shear is dM/dx. */
export interface BeamState {
  deflection: number;
  /** d(deflection)/dx, which differs from the rotation by the shear strain. */
  slope: number;
  rotation: number;
  moment: number;
  shear: number;
  /** Lower face minus upper face, at each interface. */
  slips: number[];
  slipRates: number[];
  /** The compression gathered in all the layers above each interface. */
  compressions: number[];
}

/** The exact linear solution of a layered beam: closed forms between stations, with no mesh. */
export class BeamSolution {
  readonly section: LayeredSection;
  readonly modes: SlipMode[];
  readonly stations: Station[];
  private readonly scale: number;
  private readonly scaled: ScaledBeam;
  private readonly segments: Segment[];
  private readonly constants: Float64Array[];
  private readonly state: Float64Array;
  private readonly modeRates: Float64Array;

  constructor(readonly beam: LayeredBeam) {
    validateBeam(beam);
    this.section = layeredSection(beam.layers);
    this.modes = slipModes(beam.layers, beam.slipModuli, this.section);
    this.stations = stationsOf(beam);

    const scale = (this.scale = Math.max(...beam.spans));
    const { separateStiffness, fullStiffness, shearStiffness } = this.section;
    const leastForceScale = beam.left === "fixed" && beam.right === "fixed" ? 1 : 0;
    this.scaled = {
      fullFlexibility: separateStiffness / fullStiffness,
      shearFlexibility: beam.theory === "timoshenko" ? separateStiffness / (shearStiffness * scale ** 2) : 0,
      modes: this.modes.map(({ decay, flexibility }) => ({
        decay: decay * scale,
        flexibility: flexibility * separateStiffness,
        forceScale: Math.max((decay * scale) ** 2, leastForceScale),
      })),
    };
    this.segments = this.stations.slice(0, -1).map(({ x, load, loadSlope }, i) => ({
      length: (this.stations[i + 1].x - x) / scale,
      load: load * scale ** 2,
      loadSlope: loadSlope * scale ** 3,
    }));
    const joints = this.stations.map(({ support, force, moment }) => ({ support, force: force * scale, moment }));
    this.constants = solveConstants(this.scaled, this.segments, joints, beam.left, beam.right);
    this.state = new Float64Array(stateSize(this.scaled));
    this.modeRates = new Float64Array(this.modes.length);
  }

  get length(): number {
    return this.stations[this.stations.length - 1].x;
  }

  /** Where a value jumps, this is the side to the right, except at the right end. */
  at(x: number): BeamState {
    requireOnBeam(x, this.length);
    const next = this.stations.findIndex((station) => station.x > x);
    return this.within(next < 0 ? this.segments.length - 1 : Math.max(0, next - 1), x);
  }

  /** The state at x, on the segment that starts at station `index`. */
  within(index: number, x: number): BeamState {
    const { scale, scaled, state, modeRates, modes, beam } = this;
    const segment = this.segments[index];
    const [start, end] = [this.stations[index], this.stations[index + 1]];
    evaluate(scaled, segment, this.constants[index], clamp((x - start.x) / scale, 0, segment.length), state, modeRates);

    // What a support holds is exactly zero, rather than rounding error.
    const station = x <= start.x ? start : x >= end.x ? end : undefined;
    const fixed = (x <= 0 && beam.left === "fixed") || (x >= this.length && beam.right === "fixed");
    const toRotation = scale / this.section.separateStiffness;
    const rotation = fixed ? 0 : state[ROTATION] * toRotation;
    const interfaces = (part: (mode: SlipMode, k: number, j: number) => number): number[] =>
      beam.slipModuli.map((_, j) => sum(modes, (mode, k) => part(mode, k, j)));
    return {
      deflection: station?.support ? 0 : state[DEFLECTION] * toRotation * scale,
      slope: rotation + scaled.shearFlexibility * state[SHEAR] * toRotation,
      rotation,
      moment: state[MOMENT],
      shear: state[SHEAR] / scale,
      slips: interfaces((mode, k, j) => (fixed ? 0 : mode.slip[j] * state[slipIndex(k)] * scale)),
      slipRates: interfaces((mode, k, j) => mode.slip[j] * modeRates[k]),
      compressions: interfaces((mode, k, j) => mode.force[j] * scaled.modes[k].forceScale * state[forceIndex(k)]),
    };
  }
}

export function solveBeam(beam: LayeredBeam): BeamSolution {
  return new BeamSolution(beam);
}

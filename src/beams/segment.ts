/**
 * The exact solution along a stretch of beam whose load varies linearly.
 *
 * Everything here is scaled: lengths by the longest span, and displacements by ΣEI, so that every term is a moment.
 */

export interface ScaledMode {
  decay: number;
  flexibility: number;
  /**
   * The mode's force is carried as p = φ/forceScale. With forceScale = α², p is the integral of the slip and stays
   * well defined as the connection vanishes. Between two fixed ends it is φ itself that does.
   */
  forceScale: number;
}

export interface ScaledBeam {
  fullFlexibility: number;
  shearFlexibility: number;
  modes: ScaledMode[];
}

export interface Segment {
  length: number;
  load: number;
  loadSlope: number;
}

/** A state and a segment's constants are laid out alike: these four, then two places for each mode. */
export const DEFLECTION = 0;
export const ROTATION = 1;
export const MOMENT = 2;
export const SHEAR = 3;
export const slipIndex = (mode: number): number => 4 + 2 * mode;
export const forceIndex = (mode: number): number => 5 + 2 * mode;

export function stateSize(beam: ScaledBeam): number {
  return slipIndex(beam.modes.length);
}

/** Fills `state` at distance x into the segment, and `slipRates` with each mode's σ′ where it is given. */
export function evaluate(
  beam: ScaledBeam,
  segment: Segment,
  constants: Float64Array,
  x: number,
  state: Float64Array,
  slipRates?: Float64Array,
): void {
  // M(x) = m0 + m1·x + m2·x²/2 + m3·x³/6
  const m0 = constants[MOMENT];
  const m1 = constants[SHEAR];
  const m2 = -segment.load;
  const m3 = -segment.loadSlope;
  const momentGain = x * (m1 + (x / 2) * (m2 + (x / 3) * m3));
  const moment = m0 + momentGain;
  const shear = m1 + x * (m2 + (x / 2) * m3);
  const once = x * (m0 + (x / 2) * (m1 + (x / 3) * (m2 + (x / 4) * m3)));
  const twice = ((x * x) / 2) * (m0 + (x / 3) * (m1 + (x / 4) * (m2 + (x / 5) * m3)));
  let rotation = constants[ROTATION] - beam.fullFlexibility * once;
  let deflection =
    constants[DEFLECTION] + constants[ROTATION] * x - beam.fullFlexibility * twice + beam.shearFlexibility * momentGain;

  for (let k = 0; k < beam.modes.length; k++) {
    const { decay, flexibility, forceScale } = beam.modes[k];
    const a = constants[slipIndex(k)];
    const b = constants[forceIndex(k)];
    const square = decay * decay;
    let slip, force, slipIntegral, slipRate;
    if (decay * segment.length > 1) {
      // Disturbances that die away from each end, on top of the full-interaction solution: nothing overflows.
      const fromLeft = a * Math.exp(-decay * x);
      const fromRight = b * Math.exp(-decay * (segment.length - x));
      slip = decay * (fromRight - fromLeft) + (shear + m3 / square) / square;
      slipRate = square * (fromLeft + fromRight) + (m2 + m3 * x) / square;
      force = (moment + slipRate) / square;
      slipIntegral =
        fromLeft - a + fromRight - b * Math.exp(-decay * segment.length) + (momentGain + (m3 * x) / square) / square;
    } else {
      // Series from the left end, where a = σ and b = p: nothing cancels as α vanishes.
      const c5 = coshIntegral(5, decay, x);
      const c4 = coshIntegral(4, decay, x);
      const c3 = (x * x * x) / 6 + square * c5;
      const c2 = (x * x) / 2 + square * c4;
      const c1 = x + square * c3;
      const startRate = forceScale * b - m0;
      slip = a * (1 + square * c2) + startRate * c1 - m1 * c2 - m2 * c3 - m3 * c4;
      slipIntegral = a * c1 + startRate * c2 - m1 * c3 - m2 * c4 - m3 * c5;
      force = b + (square / forceScale) * slipIntegral;
      slipRate = forceScale * force - moment;
    }
    state[slipIndex(k)] = slip;
    state[forceIndex(k)] = force;
    if (slipRates) slipRates[k] = slipRate;
    rotation += flexibility * slip;
    deflection += flexibility * slipIntegral;
  }
  state[DEFLECTION] = deflection;
  state[ROTATION] = rotation;
  state[MOMENT] = moment;
  state[SHEAR] = shear;
}

/** cosh(αx) integrated `times` times from 0, for αx up to 1. */
function coshIntegral(times: number, decay: number, x: number): number {
  let term = 1;
  for (let k = 1; k <= times; k++) term *= x / k;
  let total = term;
  for (let k = times + 2; Math.abs(term) > Number.EPSILON * Math.abs(total); k += 2) {
    term *= (decay * x) ** 2 / (k * (k - 1));
    total += term;
  }
  return total;
}

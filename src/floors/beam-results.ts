// The results along a floor's beams.
import { sum } from "../numerics/arithmetic.js";
import { transformed } from "../sections/bending.js";
import type { BeamElement } from "./beam-element.js";
import type { MeshedBeam } from "./mesh.js";
import { shapes, W } from "./plate-element.js";
import { greaterOf, stencilAt } from "./recovery.js";
import type { FloorSolution } from "./solution.js";

/** The signs are those of a layered beam that runs from the beam's first end. The interface's results are undefined where there is no slab. */
export interface BeamResult
  extends
    Record<"deflection" | "N" | "M" | "V" | "T" | "topStress" | "bottomStress", number>,
    Partial<Record<"slip" | "flow" | "transverseSlip" | "uplift", number>> {}

export interface BeamStation {
  /** From the beam's first end. */
  at: number;
  x: number;
  y: number;
  /** The beam's elements there, with the place in each from 0 to 1. */
  sides: (readonly [element: number, t: number])[];
}

/** The ends and the middle of each element. */
export function beamStations({ mesh }: FloorSolution, { elements, stations, axis, line }: MeshedBeam): BeamStation[] {
  const [along, across] = [mesh.grid.lines[axis].at, mesh.grid.lines[1 - axis].at[line]];
  return Array.from({ length: 2 * elements.length + 1 }, (_, k) => {
    const e = k >> 1;
    const position = (along[stations[e]] + along[stations[(k + 1) >> 1]]) / 2;
    const sides: BeamStation["sides"] =
      k % 2
        ? [[e, 0.5]]
        : [
            [e - 1, 1],
            [e, 0],
          ];
    const [x, y] = axis === 0 ? [position, across] : [across, position];
    return { at: Math.abs(position - along[stations[0]]), x, y, sides: sides.filter(([element]) => elements[element]) };
  });
}

/** Where a result jumps, the side where it is greater. */
export function beamResult(solution: FloorSolution, meshed: MeshedBeam, { x, y, sides }: BeamStation): BeamResult {
  const { beam, axis, stations, elements } = meshed;
  const { displacements, mesh } = solution;
  const forwards = stations[1] > stations[0];
  const { section } = beam;
  return greaterOf(
    sides.map(([e, t]): BeamResult => {
      const { first, weights } = stencilAt(
        mesh.grid.lines[axis],
        Math.min(stations[e], stations[e + 1]),
        axis === 0 ? x : y,
        solution.smooth,
      );
      const read = (value: (element: BeamElement, g: number) => number): number =>
        sum(weights, (weight, k) => {
          const sample = forwards ? first + k - 2 * stations[0] : 2 * stations[0] - 1 - first - k;
          return weight * value(elements[sample >> 1], sample & 1);
        });
      const element = elements[e];
      const { kind } = element;
      const stress = (level: number): number =>
        kind.section.stress(read(({ sections }, g) => sections[g].strain - level * sections[g].curvature));
      const N = read(({ sections }, g) => sections[g].N);
      const own = {
        deflection: element.value(element.field(W, shapes(t)), displacements),
        N,
        M: read(({ sections }, g) => sections[g].M) + N * (section.top - transformed(section).top),
        V: read(({ shears }, g) => shears[g].force),
        T: read(({ twists }, g) => twists[g].force),
        topStress: stress(section.top),
        bottomStress: stress(section.top - section.depth),
      };
      if (!element.underSlab) return own;
      const slip = element.value(element.slip(t, "along"), displacements);
      return {
        ...own,
        slip: kind.slipShare * slip,
        flow: kind.connector.law.stress(slip),
        transverseSlip: element.value(element.slip(t, "across"), displacements),
        uplift: Math.max(0, element.value(element.uplift(t), displacements)),
      };
    }),
  );
}

import { solveByFiniteDifferences } from "../finite-differences.js";
import { columnHeight, firstOrderMoment, peakMoment } from "../first-order.js";
import { planeResponse, type Member, type Pair } from "../member.js";
import type { Situation } from "../situations.js";
import type { Method } from "./method.js";

/** In each half of the buckling length. The elastic buckling load is then within 0.01 %. */
const DIVISIONS = 48;

/** The moment-curvature relation, integrated along the column. */
export function generalMethod(reference: string): Method {
  return {
    exact: true,
    demand(situation, section, working) {
      const { column, planes } = situation;
      const [{ axis, bending, secondOrder }] = planes;
      const index = axis === "h" ? 0 : 1;
      const inPlane = (value: number): Pair<number> => (index === 0 ? [value, 0] : [0, value]);
      let moment = Math.abs(peakMoment(bending, column.support));
      let deflection = 0;
      if (secondOrder) {
        const { actionFactor } = section.laws;
        const curve = section.curve(axis, column.axialForce);
        const member = discretise(situation, actionFactor);
        const shape = curve && solveByFiniteDifferences(member, planeResponse(curve, index));
        if (!shape) return undefined;
        shape[index].forEach((offset, i) => {
          moment = Math.max(moment, actionFactor * Math.abs(member.firstOrder[index][i] + member.axialForce * offset));
          deflection = Math.max(deflection, Math.abs(offset));
        });
        if (actionFactor !== 1)
          working?.state(
            "γf3",
            "Deformations are found under the actions divided by this",
            actionFactor,
            "ratio",
            reference,
          );
        working?.state(
          "e2",
          "Deflection, by integrating the moment-curvature relation along the column",
          deflection,
          "dimension",
          reference,
        );
      }
      working?.step("Md,tot", "Total moment", secondOrder ? "M1d,A + Nd · e2" : "M1d,A", moment, "moment", reference);
      return { moments: [inPlane(moment)], deflection: inPlane(deflection) };
    },
  };
}

function discretise({ column, planes }: Situation, actionFactor: number): Member {
  const { support } = column;
  const halved = support === "pinned" && planes.every(({ bending }) => bending.top === bending.bottom);
  const fixedBase = halved || support === "cantilever";
  const intervals = fixedBase ? DIVISIONS : 2 * DIVISIONS;
  const start = halved ? 0.5 : 0;
  const firstOrder = [new Float64Array(intervals + 1), new Float64Array(intervals + 1)] as const;
  const stepSquared: [number, number] = [0, 0];
  for (const { axis, bending, secondOrder } of planes) {
    const index = axis === "h" ? 0 : 1;
    if (secondOrder) stepSquared[index] = ((columnHeight(bending, support) * (1 - start)) / intervals) ** 2;
    for (let i = 0; i <= intervals; i++) {
      firstOrder[index][i] = firstOrderMoment(bending, support, start + ((1 - start) * i) / intervals) / actionFactor;
    }
  }
  return { axialForce: column.axialForce / actionFactor, fixedBase, stepSquared, firstOrder };
}

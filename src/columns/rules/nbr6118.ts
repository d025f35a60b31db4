import {
  accidentalEccentricity,
  creepEccentricity,
  limitSlenderness,
  minimumMoment,
  provision,
  slendernessFactor,
  steelLimits,
  thinColumnFactor,
} from "../../codes/nbr6118/columns.js";
import { clause, designLaws, editionName, steelStrength, type Edition } from "../../codes/nbr6118/materials.js";
import { InputError } from "../../errors.js";
import { figure } from "../../format.js";
import type { Working } from "../../working.js";
import { peakMoment, uniformBending, withAddedMoment, type Bending } from "../first-order.js";
import { generalMethod } from "../methods/general.js";
import type { ColumnRules, Plane } from "./rules.js";

export function nbr6118Rules(edition: Edition): ColumnRules {
  return {
    name: editionName(edition),
    laws: ({ fck, fyk }, working) => ({
      ...designLaws(edition, fck, fyk, working),
      actionFactor: edition < 2014 ? 1 : 1.1,
    }),
    methods: { general: generalMethod(clause(edition, "15.8.3.2")) },
    sizeFactor: ({ shape }, working) =>
      thinColumnFactor(edition, Math.min(shape.depth.h, shape.depth.b), shape.area, working),
    slendernessFactor: (slenderness, working) => slendernessFactor(edition, slenderness, working),

    imperfect({ column, axis }, sign, working) {
      const { axialForce, shape, support } = column;
      let bending = column.bending[axis];
      if (edition === 2000) {
        const eccentricity = accidentalEccentricity(edition, bending.bucklingLength, support === "cantilever", working);
        bending = withAddedMoment(bending, sign * axialForce * eccentricity);
      }
      const minimum = minimumMoment(edition, axialForce, shape.depth[axis], working);
      const applied = Math.abs(peakMoment(bending, support));
      const formula = edition === 2000 ? "max(M1d + Nd · ea, M1d,min)" : "max(M1d, M1d,min)";
      const description = applied > minimum ? "First-order moment" : "First-order moment; the minimum governs";
      working?.step(
        "M1d,A",
        description,
        formula,
        Math.max(applied, minimum),
        "moment",
        provision(edition, "11.3.3.4.3"),
      );
      return applied > minimum ? bending : uniformBending(bending.bucklingLength, sign * minimum);
    },

    isSlender(plane, _bending, working) {
      const { column, axis, slenderness } = plane;
      const eccentricity = Math.abs(peakMoment(column.bending[axis], column.support)) / column.axialForce;
      working?.step(
        "e1",
        "First-order eccentricity, as applied",
        "M1d / Nd",
        eccentricity,
        "dimension",
        provision(edition, "15.8.2"),
      );
      working?.state("αb", "Factor for the shape of the moment diagram", 1, "ratio", provision(edition, "15.8.2"));
      const limit = limitSlenderness(edition, eccentricity, column.shape.depth[axis], 1, working);
      requireCreepAbove(90, plane, provision(edition, "15.8.4"));
      return slenderness > limit;
    },

    withCreep: (plane, bending, sign, working) => withCreepEccentricity(edition, plane, bending, sign, working),
    steelLimits: ({ axialForce, shape, fyk }, working) =>
      steelLimits(edition, axialForce, shape.area, steelStrength(fyk), working),
  };
}

export function requireCreepAbove(limit: number, { column, axis, slenderness }: Plane, reference: string): void {
  if (slenderness <= limit || column.creep !== undefined) return;
  throw new InputError(
    `The slenderness in the plane of ${axis} is ${figure(slenderness, 4)}, and above ${limit} creep is compulsory (${reference}). Give the creep coefficient as an option, such as creep=2.`,
  );
}

/** The whole characteristic load, at γf = 1.4. */
const DEFAULT_SUSTAINED = 1 / 1.4;

function withCreepEccentricity(
  edition: Edition,
  { column, axis }: Plane,
  bending: Bending,
  sign: number,
  working?: Working,
): Bending {
  const { creep = 0, sustained = DEFAULT_SUSTAINED, axialForce, support, shape, fck } = column;
  if (creep === 0 || axialForce === 0) return bending;
  const reference = provision(edition, "15.8.4");
  const { bucklingLength } = bending;
  working?.state("φ", "Creep coefficient", creep, "ratio");
  working?.state(
    "ψ",
    `Sustained share of the design actions${column.sustained === undefined ? ": all of the service load, as option sustained is not given" : ""}`,
    sustained,
    "ratio",
  );
  const sustainedForce = sustained * axialForce;
  working?.step("Nsg", "Sustained force", "ψ · Nd", sustainedForce, "force", reference);
  // The older editions have the imperfection in their first-order moment already, and it must not count twice.
  const source = edition < 2014 ? column.bending[axis] : bending;
  const sustainedEccentricity = Math.abs(peakMoment(source, support)) / axialForce;
  working?.step(
    "esg",
    "Eccentricity of the sustained force",
    edition < 2014 ? "M1d / Nd" : "M1d,A / Nd",
    sustainedEccentricity,
    "dimension",
    reference,
  );
  const eccentricity =
    sustainedEccentricity + accidentalEccentricity(edition, bucklingLength, support === "cantilever", working);
  const data = { coefficient: creep, sustainedForce, eccentricity, fck, inertia: shape.inertia[axis], bucklingLength };
  const crept = withAddedMoment(bending, sign * axialForce * creepEccentricity(edition, data, working));
  working?.step(
    "M1d,A",
    "First-order moment with creep",
    "M1d,A + Nd · ecc",
    Math.abs(peakMoment(crept, support)),
    "moment",
    reference,
  );
  return crept;
}

import { axialUtilisation, NB1_1960, omegaFactor } from "../../codes/nb1-1960/columns.js";
import {
  accidentalEccentricity,
  CREEP_LIMIT,
  NB1_1978,
  SHORT_COLUMN_LIMIT,
  simplifiedCurvature,
  steelLimits,
} from "../../codes/nb1-1978/columns.js";
import { relativeForce } from "../../codes/nbr6118/second-order.js";
import { greatestBy } from "../../numerics/arithmetic.js";
import { unconfirmed } from "../../working.js";
import { peakMoment } from "../first-order.js";
import { approximateMethod } from "../methods/approximate.js";
import { generalMethod } from "../methods/general.js";
import type { Demand, Method } from "../methods/method.js";
import { withCurvature } from "../methods/standard-column.js";
import { designedPlanes, slenderness } from "../model.js";
import { momentFactorOf, nbr6118Rules } from "./nbr6118.js";
import { askForCreep, withEccentricity, type ColumnRules } from "./rules.js";

const shared = nbr6118Rules(1978);
const { general, mohr, standard, improved } = shared.methods;

const simplifiedMethod = approximateMethod({
  name: "The simplified method",
  reference: NB1_1978,
  upTo: CREEP_LIMIT,
  inPlane(plane, { laws }, working) {
    const { axialForce, shape } = plane.column;
    const nu = relativeForce(axialForce, shape.area, laws.fcd, NB1_1978, working);
    const curvature = simplifiedCurvature(shape.depth[plane.axis], nu, laws.resistance.steel.yieldStrain, working);
    return withCurvature(plane, momentFactorOf(1978)(plane, working), curvature, NB1_1978, working);
  },
});

export const nb1Rules1978: ColumnRules = {
  ...shared,
  methods: { general, mohr, standard, improved, curvature: simplifiedMethod },
  sizeFactor: undefined,
  minimumMoment: undefined,

  imperfect(plane, sign, working) {
    const eccentricity = accidentalEccentricity(plane.column.shape.depth[plane.axis], working);
    return withEccentricity(plane, sign, eccentricity, "ea", unconfirmed(NB1_1978), working);
  },

  isSlender(plane, _bending, working) {
    working?.state("λ1", "Limit slenderness", SHORT_COLUMN_LIMIT, "ratio", NB1_1978);
    askForCreep(plane, CREEP_LIMIT, NB1_1978);
    return plane.slenderness > SHORT_COLUMN_LIMIT;
  },

  steelLimits: (column, _laws, working) =>
    steelLimits(
      column.shape.area,
      Math.max(...designedPlanes(column).map((axis) => slenderness(column, axis))),
      working,
    ),
};

/** The force alone is checked with ω. A column in bending must also carry its moment, deflection included. */
const omegaMethod: Method = {
  exact: true,
  demand(situation, section, working) {
    const { column, planes } = situation;
    const bent = planes.some(({ bending }) => peakMoment(bending, column.support) !== 0);
    if (bent)
      working?.note(
        "NB-1/60's own laws for bending were not found, so the bending check uses those of NB-1/78.",
        NB1_1960,
      );
    const straight: Demand = { moments: [], deflection: [0, 0] };
    const demand = bent ? generalMethod(NB1_1978).demand(situation, section, working) : straight;
    if (typeof demand === "string") return demand;
    const { slenderness: greatest } = greatestBy(planes, (plane) => plane.slenderness);
    working?.state("λ", "Slenderness", greatest, "ratio");
    const ratio = axialUtilisation(
      { ...column, omega: omegaFactor(greatest, working), area: column.shape.area, steelArea: section.steelArea },
      working,
    );
    return { ...demand, limit: { name: "the axial load times ω", ratio } };
  },
};

export const nb1Rules1960: ColumnRules = {
  ...nb1Rules1978,
  name: "NB-1/60",
  methods: { omega: omegaMethod },
  slendernessFactor: undefined,
  withCreep: undefined,
  imperfect: ({ column, axis }) => column.bending[axis],
  isSlender: () => true,
};

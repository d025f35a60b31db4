import {
  accidentalEccentricity,
  CREEP_LIMIT,
  NB1_1978,
  SHORT_COLUMN_LIMIT,
  steelLimits,
} from "../../codes/nb1-1978/columns.js";
import { unconfirmed } from "../../working.js";
import { peakMoment, withAddedMoment } from "../first-order.js";
import { designedPlanes, slenderness } from "../model.js";
import { nbr6118Rules, requireCreepAbove } from "./nbr6118.js";
import type { ColumnRules } from "./rules.js";

export const nb1Rules: ColumnRules = {
  ...nbr6118Rules(1978),
  sizeFactor: undefined,

  imperfect({ column, axis }, sign, working) {
    const eccentricity = accidentalEccentricity(column.shape.depth[axis], working);
    const bending = withAddedMoment(column.bending[axis], sign * column.axialForce * eccentricity);
    working?.step(
      "M1d,A",
      "First-order moment",
      "M1d + Nd · ea",
      Math.abs(peakMoment(bending, column.support)),
      "moment",
      unconfirmed(NB1_1978),
    );
    return bending;
  },

  isSlender(plane, _bending, working) {
    working?.state("λ1", "Limit slenderness", SHORT_COLUMN_LIMIT, "ratio", NB1_1978);
    requireCreepAbove(CREEP_LIMIT, plane, NB1_1978);
    return plane.slenderness > SHORT_COLUMN_LIMIT;
  },

  steelLimits: (column, working) =>
    steelLimits(
      column.shape.area,
      Math.max(...designedPlanes(column).map((axis) => slenderness(column, axis))),
      working,
    ),
};

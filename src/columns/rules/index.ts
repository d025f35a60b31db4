import type { ColumnCode } from "../model.js";
import { aci318Rules } from "./aci318.js";
import { en1992Rules } from "./en1992.js";
import { nb1Rules1960, nb1Rules1978 } from "./nb1.js";
import { nbr6118Rules } from "./nbr6118.js";
import type { ColumnRules } from "./rules.js";

export const RULES: Record<ColumnCode, ColumnRules> = {
  "NBR6118:2023": nbr6118Rules(2023),
  "NBR6118:2014": nbr6118Rules(2014),
  "NBR6118:2000": nbr6118Rules(2000),
  "NB1:1978": nb1Rules1978,
  "NB1:1960": nb1Rules1960,
  EC2: en1992Rules,
  ACI318: aci318Rules,
};

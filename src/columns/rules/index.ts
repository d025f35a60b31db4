import type { ColumnCode } from "../model.js";
import { nb1Rules } from "./nb1-1978.js";
import { nbr6118Rules } from "./nbr6118.js";
import type { ColumnRules } from "./rules.js";

export const RULES: Record<ColumnCode, ColumnRules> = {
  "NBR6118:2023": nbr6118Rules(2023),
  "NBR6118:2014": nbr6118Rules(2014),
  "NBR6118:2000": nbr6118Rules(2000),
  "NB1:1978": nb1Rules,
};

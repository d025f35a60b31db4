/** The least and greatest total steel of a column, in mm². */
export interface SteelLimits {
  least: number;
  greatest: number;
  /** Whether the greatest area also holds where the bars are lapped, and so doubled. */
  includesLaps: boolean;
  reference: string;
}

/** What a code asks of the longitudinal bars of one size in a tied column, in mm. */
export interface BarRules {
  smallestBar: number;
  largestBar: number;
  leastStirrup: number;
  leastClearSpacing: number;
  /** Between the axes of neighbouring bars. */
  greatestSpacing: number;
  reference: string;
}

export interface BarData {
  size: number;
  aggregate: number;
  leastSide: number;
}

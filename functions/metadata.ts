import { CATALOGUE, OPTIONS_HELP } from "./catalogue.js";

export interface ParameterMetadata {
  name: string;
  description: string;
  type: "any";
  dimensionality: "matrix";
  optional?: true;
  repeating?: true;
}

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  parameters: ParameterMetadata[];
  options?: { cancelable: true };
  result: { type: "any"; dimensionality: "matrix" };
}

/** Excel's functions.json. Every argument is a matrix of anything, since each may be a range or text with a unit. */
export function functionsMetadata(): { functions: FunctionMetadata[] } {
  const range = { type: "any", dimensionality: "matrix" } as const;
  return {
    functions: CATALOGUE.map(({ name, description, parameters, slow, mayBeSlow }) => ({
      id: name,
      name,
      description,
      parameters: [
        ...Object.entries(parameters).map(([key, { help, optional }]): ParameterMetadata => ({
          name: key,
          description: help,
          ...range,
          ...(optional && { optional }),
        })),
        { name: "options", description: OPTIONS_HELP, ...range, optional: true, repeating: true },
      ],
      result: range,
      ...((slow || mayBeSlow) && { options: { cancelable: true } }),
    })),
  };
}

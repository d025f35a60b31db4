// The solver core: plain data in and out, in N, mm, MPa and rad.
export { InputError, NoAnswerError } from "./errors.js";
export { Working, type Quantity, type Step } from "./working.js";

export { solveBeam, type BeamSolution, type BeamState } from "./beams/exact.js";
export { extremeDeflection, extremeSlip, type Extreme } from "./beams/extremes.js";
export type { BeamEnd, BeamLoad, Layer, LayeredBeam } from "./beams/model.js";
export { layerForces } from "./beams/layer-forces.js";
export { interactionBounds, reactions, type InteractionBounds, type Reaction } from "./beams/results.js";
export type { BeamPosition, LayerForces, SolvedBeam } from "./beams/solved.js";
export { analyseBeam, collapseBeam, type BeamAnalysis, type CollapseAnalysis } from "./beams/analysis.js";
export type { BeamLayer, Connection, GeneralBeam } from "./beams/general.js";
export type { Connector } from "./materials/connector.js";
export type { Material } from "./materials/material.js";
export {
  iSectionProperties,
  platesOf,
  rectangleProperties,
  stackedRing,
  type ShapeProperties,
} from "./sections/shapes.js";

export type { EffectiveWidth, Flange } from "./codes/flange.js";
export { effectiveWidthByCode, type WidthCode } from "./floors/effective-width.js";

export { followFloor, solveFloor, type FloorPath } from "./floors/analysis.js";
export type { Floor, FloorBeam, FloorLoad, FloorSupport, Slab } from "./floors/model.js";
export { SpanAnalysis, type Span } from "./floors/plate-width.js";
export type { FloorSolution, SlabResult } from "./floors/solution.js";

export {
  analyseColumn,
  columnCapacity,
  loadPath,
  type ColumnAnalysis,
  type ColumnCapacity,
} from "./columns/analysis.js";
export { arrangeBars, type Arrangement, type Detailing } from "./columns/bars.js";
export { chartValue, type ChartPoint } from "./columns/chart.js";
export { compareColumn, type Comparison } from "./columns/compare.js";
export { designColumn, type ColumnDesign } from "./columns/design.js";
export { uniformBending, type Bending } from "./columns/first-order.js";
export type { Column, ColumnCode, MethodName, SectionData } from "./columns/model.js";
export { axialInteraction, biaxialInteraction, curvatureTable, sectionResistance } from "./columns/section-results.js";
export { circularShape, polygonShape, rectangularShape, type ConcreteShape } from "./sections/concrete-shape.js";

export { FrameAnalysis, type Order } from "./frames/analysis.js";
export type { Frame, FrameLoad, FrameMember, FrameNode, FrameSection } from "./frames/model.js";
export type { FrameSolution } from "./frames/statics.js";
export { iSectionBar, rectangularBar, type BarProperties } from "./sections/bar-properties.js";

export { checkHinges, type HingeChecks } from "./redistribution/checks.js";
export { impose, reduce } from "./redistribution/choose.js";
export { Designer, type Design } from "./redistribution/design.js";
export type { ConcreteSection, ContinuousBeam } from "./redistribution/model.js";

export { ElasticPlastic } from "./materials/elastic-plastic.js";
export type { Law } from "./materials/law.js";
export { ParabolaRectangle } from "./materials/parabola-rectangle.js";
export { integrate, type Resultants, type Section } from "./sections/integrate.js";

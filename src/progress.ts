/** Told what a long calculation is doing, and where known the share of that stage which is done. */
export type Progress = (stage: string, share?: number) => void;

import { RESAWN_DEFAULTS } from '../../../model/inputs/en14080';
import type { Layup } from '../../../model/layup';
import { tidy } from './formulas';

/** 4.5 */
export const RESAWN_LIMITS = { minWidth: 38, maxDepthToWidth: 8 } as const;

export interface Resawing {
  readonly parts: number;
  readonly partWidth: number;
  /** The parts are together no wider than the beam. */
  readonly fits: boolean;
  readonly wideEnough: boolean;
  readonly stockyEnough: boolean;
  readonly bendingLoss: number;
  readonly modulusLoss: number;
}

export function resawingOf(layup: Layup): Resawing | undefined {
  const options = layup.design.en14080;
  if (options?.resawnParts === undefined) return undefined;
  const parts = options.resawnParts;
  const partWidth = options.resawnWidth ?? layup.width / parts;
  return {
    parts,
    partWidth,
    fits: tidy(parts * partWidth - layup.width) <= 0,
    wideEnough: tidy(partWidth) >= RESAWN_LIMITS.minWidth,
    stockyEnough: tidy(layup.depth / partWidth) <= RESAWN_LIMITS.maxDepthToWidth,
    bendingLoss: options.resawnBendingLoss ?? RESAWN_DEFAULTS.resawnBendingLoss,
    modulusLoss: options.resawnModulusLoss ?? RESAWN_DEFAULTS.resawnModulusLoss,
  };
}

interface ParallelValues {
  readonly fmgk: number;
  readonly ft0gk: number;
  readonly fc0gk: number;
  readonly E0gmean: number;
}

/** An estimate: tension and compression fall in proportion to bending. */
export function afterResawing<Values extends ParallelValues>(
  values: Values,
  { bendingLoss, modulusLoss }: Resawing,
): Values {
  const fmgk = values.fmgk - bendingLoss;
  return {
    ...values,
    fmgk,
    ft0gk: (values.ft0gk * fmgk) / values.fmgk,
    fc0gk: (values.fc0gk * fmgk) / values.fmgk,
    E0gmean: values.E0gmean - modulusLoss,
  };
}

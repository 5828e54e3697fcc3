import type { Layup } from '../../../model/layup';
import { notApplicable } from '../../working/build';
import type { MethodResult } from '../../working/types';

export type En14080Result = MethodResult<{
  readonly class: string | null;
  readonly route: 'A' | 'B';
  readonly fmgk: number;
  readonly E0gmean: number;
  readonly ft0gk: number;
  readonly fc0gk: number;
  readonly densityK: number | null;
}>;

export function en14080(_layup: Layup): En14080Result {
  return notApplicable('This method is not built yet.');
}

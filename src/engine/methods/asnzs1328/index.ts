import type { Layup } from '../../../model/layup';
import { notApplicable } from '../../working/build';
import type { MethodResult } from '../../working/types';

export type Asnzs1328Result = MethodResult<{
  readonly grade: string | null;
  readonly fb: number | null;
  readonly E: number;
}>;

export function asnzs1328(_layup: Layup): Asnzs1328Result {
  return notApplicable('This method is not built yet.');
}

import type { Layup } from '../../../model/layup';
import { notApplicable } from '../../working/build';
import type { MethodResult } from '../../working/types';

export type D3737Result = MethodResult<{
  readonly Fbx: number;
  readonly FbxNegative: number;
  readonly Ex: number;
}>;

export function d3737(_layup: Layup): D3737Result {
  return notApplicable('This method is not built yet.');
}

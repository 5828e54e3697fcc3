import type { Layup } from '../../../model/layup';
import { notApplicable } from '../../working/build';
import type { MethodResult } from '../../working/types';

export type ResearchResult = MethodResult<{ readonly brandner: { readonly status: string } }>;

export function research(_layup: Layup): ResearchResult {
  return notApplicable('This method is not built yet.');
}

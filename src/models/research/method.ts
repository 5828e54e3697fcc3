import type { Layup } from '../../core/layup';
import { sectionSteps } from '../../core/section/section';
import { dimensions, notApplicable } from '../../core/working/build';
import type { MethodResult, NotApplicable } from '../../core/working/types';
import { lacksInputs, missingInputs } from '../../standards/grade-inputs';
import { clauseOf } from '../../standards/iso-tr-19623';
import { applyModel, type AppliedModel, type ModelContext } from './apply-model';
import { brandner } from './brandner';
import { colling } from './colling';
import { buildDetail, detailWithoutJoints } from './detail';
import { en1194 } from './en1194';
import { beamSizeFactor, modelZone } from './model';

interface ModelValues {
  readonly status: 'ok';
  /** For a beam 600 mm deep and 150 mm wide, from the grades' values as entered. */
  readonly fmgk: number;
  readonly fmgkAtSize: number;
}

type Models<Value> = Readonly<Record<'brandner' | 'colling' | 'en1194', Value>>;

/** Each model has its own status, also when none applies. */
export type ResearchResult =
  | Exclude<MethodResult<Models<ModelValues>>, NotApplicable>
  | (NotApplicable & Models<Pick<NotApplicable, 'status' | 'reason'>>);

function refusal(layup: Layup): NotApplicable | undefined {
  if (layup.reinforced) return notApplicable('The research models do not cover reinforced glulam.');
  const missing = missingInputs(
    layup.bands,
    ['tension.characteristic', 'fingerJointStrength'],
    'the research models',
  );
  return missing.length > 0 ? lacksInputs('Each research model', missing) : undefined;
}

function modelValues({ reference, atSize }: AppliedModel): ModelValues {
  return { status: 'ok', fmgk: reference.value, fmgkAtSize: atSize.value };
}

function forEachModel(refused: NotApplicable): ResearchResult {
  const each = { status: refused.status, reason: refused.reason };
  return { ...refused, brandner: each, colling: each, en1194: each };
}

export function research(layup: Layup): ResearchResult {
  const refused = refusal(layup);
  const lacksBoards = refused?.missing.some(({ path }) => path !== 'fingerJointStrength');
  if (refused && (layup.reinforced || lacksBoards)) return forEachModel(refused);
  const context: ModelContext = {
    layup,
    zones: layup.bands.map(modelZone),
    section: sectionSteps(layup, clauseOf('4.3.3')),
    size: beamSizeFactor.step(dimensions(layup, 'b', 'h'), { id: 'size' }),
  };
  const byBrandner = applyModel('brandner', brandner, context);
  const byColling = applyModel('colling', colling, context);
  const byEn1194 = applyModel('en1194', en1194, context);
  const models = [byBrandner, byColling, byEn1194] as const;
  if (refused) return forEachModel({ ...refused, detail: detailWithoutJoints(context, models) });
  return {
    status: 'ok',
    brandner: modelValues(byBrandner),
    colling: modelValues(byColling),
    en1194: modelValues(byEn1194),
    detail: buildDetail(context, models),
  };
}

export default research;

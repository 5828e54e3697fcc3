import type { Layup } from '../../core/layup';
import { mapValues } from '../../core/lists';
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

const MODELS = { brandner, colling, en1194 };

type Models<Value> = Readonly<Record<keyof typeof MODELS, Value>>;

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
  const { status, reason } = refused;
  return { ...refused, ...mapValues(MODELS, () => ({ status, reason })) };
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
  const applied = mapValues(MODELS, (model, key) => applyModel(key, model, context));
  const models = Object.values(applied);
  if (refused) return forEachModel({ ...refused, detail: detailWithoutJoints(context, models) });
  return { status: 'ok', ...mapValues(applied, modelValues), detail: buildDetail(context, models) };
}

export default research;

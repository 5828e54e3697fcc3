import { amount } from '../../core/format';
import { leastBy } from '../../core/numbers';
import { jointCell, zoneAndGrade, zoneTable } from '../../core/section/terms';
import { info } from '../../core/working/build';
import { detailOf, type TableDraft } from '../../core/working/detail';
import type { Comparable, Detail, Note } from '../../core/working/types';
import type { AppliedModel, ModelContext } from './apply-model';
import { COLLING_CLASSES } from './colling';
import { REFERENCE_BEAM, type ModelZone } from './model';
import { boardRangeNotes, rangeNotes } from './range';

const REFERENCE = `${amount(REFERENCE_BEAM.depth, 'length')} deep and ${amount(REFERENCE_BEAM.width, 'length')} wide`;

const describeLimit = ({ governing }: AppliedModel): string =>
  `the ${governing.jointsGovern ? 'joints' : 'boards'} of ${zoneAndGrade(governing.band)}`;

function governsSentence(models: readonly AppliedModel[]): string {
  const limits = [...new Set(models.map(describeLimit))];
  const parts = limits.map((limit) => {
    const names = models
      .filter((applied) => describeLimit(applied) === limit)
      .map(({ model }) => model.name);
    return limits.length === 1
      ? `${limit} govern in all three models`
      : `${limit} govern for ${names.join(' and for ')}`;
  });
  return `${parts.join('; ').replace(/^the/, 'The')}.`;
}

function modelsTable(models: readonly AppliedModel[]): TableDraft {
  return {
    id: 'models',
    title: 'Characteristic bending strength',
    columns: [
      'Model',
      { label: 'Reference beam', quantity: 'stress' },
      { label: 'This beam', quantity: 'stress' },
      'Limited by',
    ],
    rows: models.map((one) => [one.model.name, one.reference, one.atSize, describeLimit(one)]),
    note: `The reference beam is ${REFERENCE}, under third-point load.`,
  };
}

function jointsTable(zones: readonly ModelZone[], models: readonly AppliedModel[]): TableDraft {
  return {
    id: 'joints',
    title: 'Joint bending strength that each model demands',
    ...zoneTable(zones, ['In this layup', ...models.map(({ model }) => model.name)], (zone) => [
      jointCell(zone.band),
      ...models.map((applied) => applied.zones[zone.index]?.jointNeeded),
    ]),
    note: "A weaker joint lowers the strength of its zone. Colling's demand is for a uniform load; under third-point load the boards govern only with joints 4 % stronger.",
  };
}

function waiverWarnings({ model, notes }: AppliedModel): Note[] {
  return notes
    .filter(({ level }) => level === 'warning')
    .map((note) => ({ ...note, text: `${model.name}: ${note.text}` }));
}

function listComparables({ model, reference, atSize }: AppliedModel): Comparable[] {
  const common = { label: model.name, level: 'characteristic' } as const;
  return [
    { ...common, step: reference.id, size: 'reference', basis: `${REFERENCE}, third-point load` },
    { ...common, step: atSize.id, size: 'this beam', basis: model.sizeBasis },
  ];
}

/** Where a joint strength is not known, the models still say which joint they demand. */
export function detailWithoutJoints(
  { layup, zones }: ModelContext,
  models: readonly AppliedModel[],
): Detail {
  const [headline = ''] = models.map(({ governing }) => governing.jointNeeded.id);
  return detailOf({
    headline,
    governs: 'The joints that the models demand follow from the boards alone.',
    groups: models.map((applied) => ({
      title: applied.model.name,
      steps: applied.zones.flatMap((zone) => zone.demandSteps),
    })),
    tables: [jointsTable(zones, models), COLLING_CLASSES],
    notes: boardRangeNotes(layup, models),
  });
}

/** The lowest value leads. */
export function buildDetail(
  { layup, zones, section, size }: ModelContext,
  models: readonly AppliedModel[],
): Detail {
  const summary = models.map(({ reference }) => reference);
  return detailOf({
    headline: leastBy(summary, ({ value }) => value),
    summary,
    governs: governsSentence(models),
    groups: [
      { title: 'Transformed section', steps: section.all },
      { title: 'Size of boards and beam', steps: [...zones.map((zone) => zone.referenceFt), size] },
      ...models.map(({ model, steps }) => ({ title: model.name, steps })),
    ],
    tables: [modelsTable(models), jointsTable(zones, models), COLLING_CLASSES],
    notes: [
      ...rangeNotes(layup, models),
      ...models.flatMap(waiverWarnings),
      info(
        'These models are for comparison and give no class. They were made for homogeneous spruce glulam, and are applied here zone by zone.',
      ),
    ],

    comparables: models.flatMap(listComparables),
  });
}

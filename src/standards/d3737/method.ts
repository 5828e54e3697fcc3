import { amount } from '../../core/format';
import { gradeNames } from '../../core/grade';
import { gradesIn, type Layup } from '../../core/layup';
import { notApplicable } from '../../core/working/build';
import { detailOf, type GroupDraft } from '../../core/working/detail';
import { lacksInputs, missingInputs } from '../grade-inputs';
import type { Comparable, Detail, NotApplicable } from '../../core/working/types';
import { BENDING_INPUTS, bendingOf, MAX_THICKNESS, type Bending } from './clauses/bending';
import { bendingWorking, stressesAtFbx } from './clauses/bending-detail';
import { designValues, type DesignValue } from './clauses/design-values';
import { endJointWorking } from './clauses/joint-needs';
import { endUseWarnings } from './clauses/end-use';
import { bendingNotes, whatGoverns, whatWouldRaise } from './clauses/explain';
import { BENDING_KEYS, type PropertyKey } from './clauses/properties';
import { besidePublished } from './clauses/published';
import { roundAllowable } from './clauses/rounding';
import { secondaryProperties } from './clauses/secondary';
import { classSteps, stressClassOf } from './clauses/stress-class';
import { stiffnessStep, timberOf } from './clauses/timber';
import { validityNotes } from './clauses/validity';

/** A property is absent when a grade lacks an input that it needs. */
type Values = Readonly<Partial<Record<PropertyKey, number>>>;

type Columns<Own> = Own & { readonly rounded: Own; readonly adjusted: Own };

type BendingValues = Values & Readonly<Record<'Fbx' | 'FbxNegative' | 'Ex', number>>;

/** `Fbx` and `FbxNegative` are the lumber's. The joints' limits are `null` where no joint counts. */
type Limits = Readonly<
  Record<'Fbx' | 'FbxNegative', number> &
    Record<'FbxByJoints' | 'FbxNegativeByJoints', number | null>
>;

type WithBending = Columns<BendingValues> &
  Limits & {
    readonly status: 'ok';
    readonly rounded: Limits;
    /** Met in bending and stiffness. */
    readonly bendingStressClass: string | null;
    readonly detail: Detail;
  };

type WithoutBending = NotApplicable & Partial<Columns<Values>>;

const stepsOf = (groups: readonly GroupDraft[]): GroupDraft['steps'] =>
  groups.flatMap((group) => group.steps);

function columns<Own extends Values>(values: readonly DesignValue[]): Columns<Own> {
  const column = (which: Exclude<keyof DesignValue, 'key'>): Own =>
    Object.fromEntries(values.map((one) => [one.key, one[which].value])) as Own;
  return { ...column('calculated'), rounded: column('rounded'), adjusted: column('adjusted') };
}

function limitsOf({ positive, negative }: Bending, shown: (stress: number) => number): Limits {
  return {
    Fbx: shown(positive.F),
    FbxNegative: shown(negative.F),
    FbxByJoints: positive.joints ? shown(positive.joints.F) : null,
    FbxNegativeByJoints: negative.joints ? shown(negative.joints.F) : null,
  };
}

function comparables({ design, loading }: Layup, headline: string): Comparable[] {
  const { wetUse, radius } = design.d3737 ?? {};
  const use = `${wetUse ? 'wet' : 'dry'} use${radius ? ', curved' : ''}`;
  return [
    {
      label: 'ASTM D3737',
      step: headline,
      level: 'allowable',
      size: 'reference',
      basis: '5 1/8 × 12 in × 21 ft, uniform load, dry use, ten-year load',
    },
    {
      label: 'ASTM D3737, adjusted',
      step: 'Fbx-adjusted',
      level: 'allowable',
      size: 'this beam',
      basis: `This beam, ${loading} load, ${use}, ten-year load`,
    },
  ];
}

function withBending(layup: Layup, bending: Bending): WithBending {
  const timber = timberOf(layup);
  const working = bendingWorking(timber, bending);
  const secondary = secondaryProperties(timber);
  const design = designValues(layup, [
    ...stepsOf([...working.groups, ...secondary.groups]),
    ...working.joints.map(({ steps }) => steps.usable),
  ]);
  const stressClass = stressClassOf(layup, bending);
  const classes = classSteps(layup, stressClass, design.values);
  const published = besidePublished(layup, design.values, design.table);
  const joints = working.joints.flatMap(({ bent, steps }) =>
    design.values
      .filter(({ key }) => key === BENDING_KEYS[bent.face])
      .map(({ rounded }) => endJointWorking(bent, steps, rounded)),
  );
  const [headline = 'Fbx', negative = 'FbxNegative'] = working.joints.map(
    ({ steps }) => steps.usable?.id,
  );
  const values = columns<BendingValues>(design.values);
  return {
    status: 'ok',
    ...values,
    ...limitsOf(bending, (stress) => stress),
    rounded: {
      ...values.rounded,
      ...limitsOf(bending, (stress) => roundAllowable(stress, 'parallel')),
    },
    bendingStressClass: stressClass?.name ?? null,
    detail: detailOf({
      headline,
      summary: [
        'Fbx-rounded',
        'Fbx-adjusted',
        headline !== 'Fbx' && 'Fbx',
        negative,
        'Ex',
        'tension-lamination-bottom',
      ],
      badge: classes.badge,
      governs: whatGoverns(bending.positive),
      advice: whatWouldRaise(layup, bending.positive),
      cardTable: 'zones-bottom',
      groups: [
        ...working.groups,
        ...joints.map(({ group }) => group),
        ...secondary.groups,
        ...design.groups,
        { title: 'Stress class', steps: [classes.verdict] },
        published.group,
        ...working.sheets.map(({ group }) => group),
      ],
      tables: [
        published.table,
        ...working.zoneTables,
        ...joints.map(({ table }) => table),
        classes.table,
        ...working.sheets.map(({ table }) => table),
      ],
      notes: [
        ...bendingNotes(layup, bending),
        ...endUseWarnings(layup),
        published.note,
        classes.note,
        ...validityNotes(layup),
        ...secondary.notes,
      ],
      missing: secondary.missing,
      comparables: comparables(layup, headline),
      stresses: stressesAtFbx(layup, bending),
    }),
  };
}

/** No bending value, but whatever else the timber's inputs give. */
function withoutBending(layup: Layup, refusal: NotApplicable): WithoutBending {
  const timber = timberOf(layup);
  const foreign = gradesIn(timber.layup.bands).filter(({ d3737 }) => !d3737);
  if (foreign.length > 0) {
    const lack = ` Secondary properties need its inputs for ${gradeNames(foreign)}.`;
    return layup.reinforced ? { ...refusal, reason: refusal.reason + lack } : refusal;
  }
  const secondary = secondaryProperties(timber);
  // Reinforcement changes E_x, which ASTM D7199 then gives.
  const stiffness = !layup.reinforced && stiffnessStep(timber);
  const section = {
    title: 'Transformed section',
    steps: [timber.axis, timber.apparentE, stiffness],
  };
  const design = designValues(timber.layup, stepsOf([section, ...secondary.groups]));
  const shown = (['Ex', 'Fvx', 'Fby', 'Ft', 'Fc', 'FcPerpBottom'] as const).filter((key) =>
    design.values.some((value) => value.key === key),
  );
  const [headline = 'Ey', ...summary] = shown;
  const detail = detailOf({
    headline,
    summary,
    governs: layup.reinforced
      ? 'Secondary properties are those of the timber alone (ASTM D7199 4.10).'
      : 'These properties do not need the missing inputs.',
    groups: [section, ...secondary.groups, ...design.groups],
    tables: [design.table],
    notes: [...(layup.reinforced ? [] : endUseWarnings(layup)), ...secondary.notes],
    missing: secondary.missing,
  });
  return { ...refusal, ...columns(design.values), detail };
}

export function d3737(layup: Layup): WithBending | WithoutBending {
  const bending = bendingOf(layup);
  if (bending) return withBending(layup, bending);
  if (layup.design.laminationThickness > MAX_THICKNESS) {
    const limit = amount(MAX_THICKNESS, 'length');
    return notApplicable(`ASTM D3737 covers laminations up to ${limit} thick (4.1.1).`);
  }
  const refusal = layup.reinforced
    ? notApplicable('ASTM D3737 gives no bending value for a reinforced beam.')
    : lacksInputs('ASTM D3737', missingInputs(layup.bands, BENDING_INPUTS, 'F_{bx}'));
  return withoutBending(layup, refusal);
}

export default d3737;

import { amount, listOf } from '../../../model/format';
import type { Layup } from '../../../model/layup';
import { lacksInputs, missingInputs, notApplicable } from '../../working/build';
import type { Comparable, Detail, NotApplicable, StepGroup } from '../../working/types';
import { BENDING_INPUTS, bendingOf, MAX_THICKNESS, type Bending } from './bending';
import { bendingWorking, stressesAtFbx } from './bending-detail';
import { classSteps } from './class-steps';
import { designValues, type DesignValue } from './design-values';
import { endJointSteps } from './end-joints';
import { endUseWarnings } from './end-use';
import { bendingNotes, whatGoverns, whatWouldRaise } from './explain';
import type { PropertyKey } from './properties';
import { besidePublished } from './published';
import { secondaryProperties } from './secondary';
import { stressClassOf } from './stress-class';
import { stiffnessStep, timberOf } from './timber';

/** A property is absent when a grade lacks an input that it needs. */
type Values = Readonly<Partial<Record<PropertyKey, number>>>;

type Columns<Own> = Own & { readonly rounded: Own; readonly adjusted: Own };

type WithBending = Columns<Values & Readonly<Record<'Fbx' | 'FbxNegative' | 'Ex', number>>> & {
  readonly status: 'ok';
  /** Met in bending and stiffness. */
  readonly bendingStressClass: string | null;
  readonly detail: Detail;
};

type WithoutBending = NotApplicable & Partial<Columns<Values>>;

const stepsOf = (groups: readonly StepGroup[]): StepGroup['steps'] =>
  groups.flatMap((group) => group.steps);

function columns<Own extends Values>(values: readonly DesignValue[]): Columns<Own> {
  const column = (which: Exclude<keyof DesignValue, 'key'>): Own =>
    Object.fromEntries(values.map((one) => [one.key, one[which].value])) as Own;
  return { ...column('calculated'), rounded: column('rounded'), adjusted: column('adjusted') };
}

function comparables({ design, loading }: Layup): Comparable[] {
  const { wetUse, radius } = design.d3737 ?? {};
  const use = `${wetUse ? 'wet' : 'dry'} use${radius ? ', curved' : ''}`;
  return [
    {
      label: 'ASTM D3737',
      step: 'Fbx',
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
  const design = designValues(layup, stepsOf([...working.groups, ...secondary.groups]));
  const stressClass = stressClassOf(layup, bending);
  const classes = classSteps(layup, stressClass, design.values);
  const published = besidePublished(layup, design.values, design.table);
  const joints = design.values.flatMap(({ key, rounded }) => {
    const face = key === 'Fbx' ? 'bottom' : key === 'FbxNegative' ? 'top' : undefined;
    const outer = face && bending.halves[face].at(-1);
    return face && outer ? [endJointSteps(face, outer.band, rounded)] : [];
  });
  return {
    status: 'ok',
    ...columns<WithBending['rounded']>(design.values),
    bendingStressClass: stressClass?.name ?? null,
    detail: {
      headline: 'Fbx',
      summary: ['Fbx-rounded', 'Fbx-adjusted', 'FbxNegative', 'Ex', 'tension-lamination-bottom'],
      badge: classes.badge,
      governs: whatGoverns(bending.positive),
      advice: whatWouldRaise(layup, bending.positive),
      cardTable: 'zones-bottom',
      groups: [
        ...working.groups,
        ...secondary.groups,
        ...design.groups,
        { title: 'Stress class', steps: [classes.verdict] },
        ...published.groups,
        ...working.sheets.map(({ group }) => group),
        { title: 'End joints', steps: joints.flatMap(({ steps }) => steps) },
      ],
      tables: [
        published.table,
        ...working.zoneTables,
        classes.table,
        ...working.sheets.map(({ table }) => table),
      ],
      notes: [
        ...bendingNotes(layup, bending),
        ...joints.flatMap(({ notes }) => notes),
        ...endUseWarnings(layup),
        ...published.notes,
        ...classes.notes,
        ...secondary.notes,
      ],
      missing: secondary.missing,
      comparables: comparables(layup),
      stresses: stressesAtFbx(layup, bending),
    },
  };
}

/** No bending value, but whatever else the timber's inputs give. */
function withoutBending(layup: Layup, refusal: NotApplicable): WithoutBending {
  const timber = timberOf(layup);
  const foreign = timber.shares.filter(({ grade }) => !grade.d3737).map(({ grade }) => grade.id);
  if (foreign.length > 0) {
    const lack = ` Secondary properties need its inputs for ${listOf(foreign)}.`;
    return layup.reinforced ? { ...refusal, reason: refusal.reason + lack } : refusal;
  }
  const secondary = secondaryProperties(timber);
  // Reinforcement changes E_x, which ASTM D7199 then gives.
  const stiffness = layup.reinforced ? [] : [stiffnessStep(timber)];
  const section = {
    title: 'Transformed section',
    steps: [timber.axis, timber.apparentE, ...stiffness],
  };
  const design = designValues(timber.layup, stepsOf([section, ...secondary.groups]));
  const shown = (['Ex', 'Fvx', 'Fby', 'Ft', 'Fc', 'FcPerpBottom'] as const).filter((key) =>
    design.values.some((value) => value.key === key),
  );
  const [headline = 'Ey', ...summary] = shown;
  const detail = {
    headline,
    summary,
    governs: layup.reinforced
      ? 'Secondary properties are those of the timber alone (ASTM D7199 4.10).'
      : 'These properties do not need the missing inputs.',
    groups: [section, ...secondary.groups, ...design.groups],
    tables: [design.table],
    notes: [...(layup.reinforced ? [] : endUseWarnings(layup)), ...secondary.notes],
    missing: secondary.missing,
    comparables: [],
  };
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

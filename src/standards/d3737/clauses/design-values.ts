import { formatNumber } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { compact, type Maybe } from '../../../core/lists';
import { termsOver } from '../../../core/section/terms';
import { step, type Term } from '../../../core/working/build';
import type { CellDraft, GroupDraft, TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import { bendingFactors, flatUseStep, spanToDepthStep } from './end-use';
import { PROPERTIES, PROPERTY_KEYS, type PropertyKey } from './properties';
import { roundAllowable, roundingStep } from './rounding';
import { clause, fromStandard } from './terms';

/** One property: as calculated, as 5.2 rounds it, and as Section 8 adjusts the rounded value. */
export interface DesignValue {
  readonly key: PropertyKey;
  readonly calculated: Step<number>;
  readonly rounded: Step<number>;
  readonly adjusted: Step<number>;
}

interface DesignValues {
  readonly values: readonly DesignValue[];
  readonly groups: readonly GroupDraft[];
  readonly table: TableDraft;
}

function roundedStep(key: PropertyKey, calculated: Step<number>): Step<number> {
  const { rounding, label, symbol, quantity } = PROPERTIES[key];
  if (!rounding) return calculated;
  return step({
    id: `${key}-rounded`,
    label: key === 'Fbx' ? 'Reference, rounded' : `${label}, rounded`,
    symbol,
    value: roundAllowable(calculated.value, rounding),
    quantity,
    clause: clause('5.2'),
    inputs: { calculated },
    note: `To the nearest ${formatNumber(roundingStep(calculated.value, rounding), 0)} psi.`,
  });
}

function adjustedStep(
  key: PropertyKey,
  rounded: Step<number>,
  factors: readonly Step<number>[],
  wet: boolean,
): Step<number> {
  const { label, symbol, quantity, wetFactor } = PROPERTIES[key];
  const CM = wet && fromStandard('C_{M}', wetFactor, '8.2, Table 8: wet use');
  const terms = compact<Term>([rounded, CM, ...factors]);
  if (terms.length === 1) return rounded;
  return step({
    id: `${key}-adjusted`,
    label: key === 'Fbx' ? 'Adjusted for this beam' : `${label}, adjusted`,
    symbol: symbol.replace(/^./, '$&′'),
    quantity,
    clause: clause('Section 8'),
    ...termsOver(terms, 'term#', ' * ', (term) => ({ term })),
  });
}

function valueTable(values: readonly DesignValue[], wet: boolean): TableDraft {
  const rows = values.map(({ key, calculated, rounded, adjusted }): CellDraft[] => [
    `${PROPERTIES[key].label}, ${PROPERTIES[key].symbol}`,
    calculated,
    rounded,
    adjusted,
  ]);

  return {
    id: 'design-values',
    title: 'Allowable properties',
    columns: ['Property', 'Calculated', 'Reference, rounded', 'Adjusted, this beam'],
    rows,
    note: `Reference values hold for dry use and, in bending, for the standard beam. Adjusted values are for this size and loading in ${wet ? 'wet' : 'dry'} use. Both are for normal (ten-year) load duration; beam stability, temperature and treatment are not included.`,
  };
}

/** Rounds and adjusts each property that `steps` holds: in bending, what the end joints leave of it. */
export function designValues(layup: Layup, steps: readonly Maybe<Step>[]): DesignValues {
  const found = new Map(compact(steps).map((one) => [one.id, one]));
  const bending = found.has('Fbx') ? bendingFactors(layup) : [];
  const edgewise = found.has('Fby') ? [flatUseStep(layup)] : [];
  const factors: Partial<Record<PropertyKey, Step<number>[]>> = {
    Fbx: bending,
    FbxNegative: bending,
    Fby: edgewise,
  };
  const wet = layup.design.d3737?.wetUse ?? false;
  const values = PROPERTY_KEYS.flatMap((key): DesignValue[] => {
    const one = found.get(`${key}-usable`) ?? found.get(key);
    if (typeof one?.value !== 'number') return [];
    const calculated = { ...one, value: one.value };
    const rounded = roundedStep(key, calculated);
    return [
      { key, calculated, rounded, adjusted: adjustedStep(key, rounded, factors[key] ?? [], wet) },
    ];
  });
  const roundings = values.map(({ calculated, rounded }) => rounded !== calculated && rounded);
  const adjustments = values.map(({ rounded, adjusted }) => adjusted !== rounded && adjusted);
  const notApplied = found.has('Fbx') && spanToDepthStep(layup);
  const groups = [
    { title: 'Rounding', steps: roundings },
    {
      title: 'Adjustment for end use',
      steps: [...bending, notApplied, ...edgewise, ...adjustments],
    },
  ];
  return { values, groups, table: valueTable(values, wet) };
}

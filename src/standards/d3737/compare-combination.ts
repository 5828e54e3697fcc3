import { listOf } from '../../core/format';
import type { Band, Layup } from '../../core/layup';
import { leastBy, sumOf } from '../../core/numbers';
import type { Quantity } from '../../core/units';
import { PROPERTIES, type PropertyKey } from './clauses/properties';
import { reaches } from './clauses/rounding';
import { SPECIES } from './inputs';
import {
  COMBINATION_SPECIES,
  COMBINATIONS,
  type Combination,
  type CombinationKey,
} from './tables/combinations';

// A layup's rounded reference values beside those of a published combination.

/** The `rounded` part of the ASTM D3737 result. */
export type RoundedValues = Readonly<
  Partial<
    Record<PropertyKey, number> & Record<'FbxByJoints' | 'FbxNegativeByJoints', number | null>
  >
>;

export interface Column {
  readonly key: CombinationKey;
  readonly label: string;
  readonly symbol: string;
  readonly quantity: Quantity;
}

const column = (key: CombinationKey & PropertyKey, label = PROPERTIES[key].label): Column => ({
  ...PROPERTIES[key],
  key,
  label,
});

/** The published values that ASTM D3737 calculates too, the main ones first. */
export const COMPARED: readonly Column[] = [
  column('Fbx', 'Bending'),
  ...(['FbxNegative', 'Ex', 'Ft', 'Fc', 'Fvx'] as const).map((key) => column(key)),
  ...(['FcPerpBottom', 'FcPerpTop', 'Fby', 'Ey', 'Fvy'] as const).map((key) => column(key)),
  {
    key: 'FcPerpSide',
    label: 'Bearing on the sides',
    symbol: 'F_{c⊥,side}',
    quantity: 'smallStress',
  },
];

export interface Difference extends Column {
  readonly published: number;
  /** Both are absent where a grade lacks the input. */
  readonly own?: number;
  /** The layup's value over the published one, less 1. */
  readonly excess?: number;
}

function ownValue(rounded: RoundedValues, key: CombinationKey): number | undefined {
  if (key === 'Fbx' || key === 'FbxNegative') {
    return Math.min(rounded[key] ?? 0, rounded[`${key}ByJoints`] ?? Infinity);
  }
  // A load on the side bears on every lamination, as radial compression does (5.9, 5.11.2).
  if (key === 'FcPerpSide') return rounded.Frc;
  return key === 'ExMin' || key === 'EyMin' ? undefined : rounded[key];
}

export function differences(rounded: RoundedValues, { values }: Combination): Difference[] {
  return COMPARED.map((one) => {
    const [own, published] = [ownValue(rounded, one.key), values[one.key]];
    if (own === undefined) return { ...one, published };
    const equal = reaches(own, published) && reaches(published, own);
    return { ...one, published, own, excess: equal ? 0 : own / published - 1 };
  });
}

/** Where the layup falls short, in a sentence. */
export function describeDifferences(all: readonly Difference[]): string {
  const names = (some: readonly Difference[]): string =>
    listOf(some.map(({ label }) => label.toLowerCase()));
  const lower = all.filter(({ excess = 0 }) => excess < 0);
  const unknown = all.filter(({ own }) => own === undefined);
  const which = lower.length > 4 ? `${lower.length} of its ${all.length} values` : names(lower);
  const verdict =
    lower.length > 0
      ? `Yours is lower in ${which}.`
      : `Yours reaches ${unknown.length > 0 ? 'those that it has' : 'all its values'}.`;
  return unknown.length > 0
    ? `${verdict} Its grades lack the inputs for ${names(unknown)}.`
    : verdict;
}

const isOf = (band: Band | undefined, code: Combination['outer']): boolean => {
  const species = band?.grade.d3737?.species;
  return species !== undefined && SPECIES[species] === COMBINATION_SPECIES[code];
};

/** The same species on the tension face, then in the core, then the same way of grading, as far as any has them. */
function ofTheSameKind({ bands, depth }: Layup): readonly Combination[] {
  const core = bands.find(({ top }) => top > depth / 2);
  const eRated = bands.some(({ grade }) => grade.d3737?.slopeOfGrain === undefined);
  const likenesses = [
    (one: Combination) => isOf(bands[0], one.outer),
    (one: Combination) => isOf(core, one.core),
    (one: Combination) => one.symbol.includes('-E') === eRated,
  ];
  return likenesses.reduce(
    (left, alike) => (left.some(alike) ? left.filter(alike) : left),
    COMBINATIONS,
  );
}

/** A combination is named and bought by its F_bx, so that counts as much as this many other values. */
const BENDING_WEIGHT = 10;

/** Of the layup's kind, the one with the least sum of squared relative differences. */
export function nearestCombination(layup: Layup, rounded: RoundedValues): Combination {
  return leastBy(ofTheSameKind(layup), (one) =>
    sumOf(
      differences(rounded, one),
      ({ key, excess = 0 }) => (key === 'Fbx' ? BENDING_WEIGHT : 1) * excess ** 2,
    ),
  );
}

/** "Douglas Fir-Larch with a Hem-Fir core, visually graded, balanced" */
export function describeCombination({ symbol, outer, core, values }: Combination): string {
  const inside = core === outer ? '' : ` with a ${COMBINATION_SPECIES[core]} core`;
  const grading = symbol.includes('-E') ? 'E-rated' : 'visually graded';
  const balance = values.FbxNegative === values.Fbx ? 'balanced' : 'unbalanced';
  return `${COMBINATION_SPECIES[outer]}${inside}, ${grading}, ${balance}`;
}

/** Those whose name or description has a word starting with each word of `search`. */
export function searchCombinations(search: string): Combination[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  // "24FV4" is "24F V4", and "V1" is not the start of "V10".
  const wanted = wordsOf(search.replace(/(\df)(?=[ve])/i, '$1 '));
  return COMBINATIONS.filter((one) => {
    const words = wordsOf(`${one.name} ${describeCombination(one)}`);
    return wanted.every((part) =>
      words.some((word) => (/^\D+\d+$/.test(part) ? word === part : word.startsWith(part))),
    );
  });
}

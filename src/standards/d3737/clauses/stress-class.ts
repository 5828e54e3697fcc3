import { listOf } from '../../../core/format';
import { compact, type Maybe } from '../../../core/lists';
import { step, warning } from '../../../core/working/build';
import type { CellDraft, TableDraft } from '../../../core/working/detail';
import type { Note, Step } from '../../../core/working/types';
import type { DesignValue } from './design-values';
import { PROPERTIES, type PropertyKey } from './properties';
import type { Layup } from '../../../core/layup';
import { isSouthernPine } from './species';
import { STRESS_CLASSES, type StressClass } from '../tables/nds';
import type { Bending } from './bending';
import { reaches, roundAllowable } from './rounding';

type BendingValues = Pick<Bending, 'positive' | 'negative' | 'Ex'>;

function classesOpenTo(layup: Layup): StressClass[] {
  return STRESS_CLASSES.filter((one) => !one.southernPineOnly || isSouthernPine(layup));
}

/** In bending, either way up and with the end joints, and in stiffness, on the values as 5.2 rounds them. */
export function meetsStressClass(layup: Layup, values: BendingValues, one: StressClass): boolean {
  return (
    reaches(roundAllowable(values.positive.usable, 'parallel'), one.Fbx) &&
    reaches(roundAllowable(values.negative.usable, 'parallel'), one.FbxNegative) &&
    reaches(roundAllowable(values.Ex, 'modulus'), one.Ex) &&
    classesOpenTo(layup).includes(one)
  );
}

export function stressClassOf(layup: Layup, values: BendingValues): StressClass | undefined {
  return STRESS_CLASSES.findLast((one) => meetsStressClass(layup, values, one));
}

const DECIDING = ['Fbx', 'FbxNegative', 'Ex'] as const;
const OTHERS = ['Fby', 'Ey', 'Ft', 'Fc', 'Fvx', 'FcPerpBottom', 'FcPerpTop'] as const;

type Checked = (typeof DECIDING)[number] | (typeof OTHERS)[number];

const required = (one: StressClass, key: Checked): number =>
  key === 'FcPerpBottom' || key === 'FcPerpTop' ? one.FcPerp : one[key];

const symbols = (keys: readonly PropertyKey[]): string =>
  listOf(keys.map((key) => PROPERTIES[key].symbol));

interface ClassSteps {
  readonly verdict: Step<string>;
  readonly table: TableDraft;
  readonly badge?: string;
  readonly note: Maybe<Note>;
}

/** `met` is the class reached in bending and stiffness. This names whatever else misses it. */
export function classSteps(
  layup: Layup,
  met: StressClass | undefined,
  values: readonly DesignValue[],
): ClassSteps {
  const rounded = new Map(values.map((value) => [value.key, value.rounded]));
  const short = (one: StressClass, keys: readonly Checked[]): Checked[] =>
    keys.filter((key) => !reaches(rounded.get(key)?.value ?? Infinity, required(one, key)));
  const unknown = OTHERS.filter((key) => !rounded.has(key));
  const classes = classesOpenTo(layup);
  const rows = classes.map((one): CellDraft[] => {
    const [deciding, others] = [short(one, DECIDING), short(one, OTHERS)];
    const rest = compact([
      others.length > 0 && `Misses ${symbols(others)}`,
      unknown.length > 0 && `${symbols(unknown)} not calculated`,
    ]);
    const first = deciding.length > 0 ? `Misses ${symbols(deciding)}` : 'Met';
    return [one.name, one.Fbx, one.FbxNegative, one.Ex, first, rest.join('; ') || 'Met'];
  });
  const misses = met ? short(met, OTHERS) : [];
  const gaps = compact([
    misses.length > 0 && `not in ${symbols(misses)}`,
    met && unknown.length > 0 && `${symbols(unknown)} cannot be checked`,
  ]);
  const whole = classes.findLast((one) => short(one, [...DECIDING, ...OTHERS]).length === 0);
  const inFull = whole && unknown.length === 0 ? ` It meets ${whole.name} in full.` : '';
  const partly = `The layup meets ${met?.name} in bending and stiffness, but ${gaps.join(', and ')}.${inFull}`;
  const verdict = step({
    id: 'stress-class',
    label: 'Stress class met in bending and stiffness',
    value: met?.name ?? 'None',
    quantity: 'count',
    clause: 'NDS 2024 Supplement Table 5A',
    inputs: Object.fromEntries(DECIDING.map((key) => [key, rounded.get(key)])),
    note: 'A name such as 24F-1.8E stands for F_{bx} = 2400 psi and E_{x} = 1.8 × 10⁶ psi.',
  });
  return {
    verdict,
    badge: met && (gaps.length > 0 ? `${met.name} in bending and E` : met.name),
    note: gaps.length > 0 && warning('class-partly-met', partly),
    table: {
      id: 'stress-classes',
      title: 'NDS stress classes',
      columns: [
        'Class',
        { label: 'F_{bx}', quantity: 'stress' },
        { label: 'F_{bx,neg}', quantity: 'stress' },
        { label: 'E_{x}', quantity: 'modulus' },
        'Bending and stiffness',
        'Other properties',
      ],
      rows,
      note: `${verdict.note} Rounded reference values are compared. 28F and 30F are for Southern Pine only.`,
    },
  };
}

import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { calculationOf } from '../../../core/working/arithmetic';
import { dimensions, fromDesign, given, step, type Term } from '../../../core/working/build';
import type { Input, Step } from '../../../core/working/types';
import { clauseOf, REFERENCE_DEPTH } from '../../iso-tr-19623';
import { REFERENCE_THICKNESS } from '../tables/classes';
import { propertyStep, type PropertySteps, type ValueSet } from './properties';

/** The adjustments of 4.1.2. They never move the class. */
export type SizeFactors = Record<'k' | 'kh' | 'khTension' | 'kEG', Step<number>>;

const CLAUSE = clauseOf('4.1.2');

/** A factor that raises the strength below a reference size. `key` names that size in `text`. */
function increaseBelow(reference: Input, key: string, text: string, clause: string) {
  const calculate = calculationOf(text);
  const factor = (size: number): number =>
    size < reference.value ? calculate({ reference: reference.value, [key]: size }) : 1;
  const factorStep = (
    size: Term,
    use: Pick<Step, 'id' | 'label' | 'symbol' | 'note'>,
  ): Step<number> => {
    const common = { ...use, value: factor(size.value), quantity: 'ratio', clause } as const;
    if (size.value < reference.value) {
      return step({ ...common, formula: text, inputs: { reference, [key]: size } });
    }
    const note = `${use.note ?? ''} There is no adjustment from ${amount(reference.value, 'length')} up.`;
    return step({ ...common, inputs: { [key]: size }, note: note.trim() });
  };
  return Object.assign(factor, { step: factorStep });
}

export const thicknessFactor = increaseBelow(
  given('t_{ref}', REFERENCE_THICKNESS, 'length', 'published', CLAUSE),
  't',
  'min((reference / t) ^ 0.1, 1.05)',
  clauseOf('Formula 1'),
);

export const depthFactor = increaseBelow(
  given('h_{ref}', REFERENCE_DEPTH, 'length', 'published', CLAUSE),
  'size',
  'min((reference / size) ^ 0.1, 1.1)',
  clauseOf('Formula 2'),
);

export function sizeFactors(layup: Layup, finishedWidth: number): SizeFactors {
  const { t, h, n } = dimensions(layup, 't', 'h', 'n');
  const longerSide = finishedWidth > layup.depth ? fromDesign('b', finishedWidth, 'length') : h;
  return {
    k: thicknessFactor.step(t, { id: 'k', label: 'Factor for thin laminations', symbol: 'k' }),
    kh: depthFactor.step(h, { id: 'kh', label: 'Depth factor in bending', symbol: 'k_{h}' }),
    khTension: depthFactor.step(longerSide, {
      id: 'khTension',
      label: 'Size factor in tension',
      symbol: 'k_{h}',
      note: 'Taken on the longer side of the section.',
    }),
    kEG: step({
      id: 'kEG',
      label: 'Increase of the product E × G',
      symbol: 'k_{EG}',
      value: layup.laminations >= 10 ? 1.4 : 1,
      quantity: 'ratio',
      clause: CLAUSE,
      inputs: { n },
      note: 'With ten laminations or more, the product of the 5 % moduli may be raised by 40 %.',
    }),
  };
}

/** Adds the values for this beam's size to a complete set. */
export function withSize(
  set: ValueSet,
  steps: PropertySteps,
  { k, kh, khTension, kEG }: SizeFactors,
): PropertySteps {
  const { fmgk, ft0gk, E0g05, Gg05 } = steps;
  return {
    ...steps,
    fmSized:
      fmgk &&
      propertyStep(set, 'fmSized', {
        clause: CLAUSE,
        formula: 'k * kh * f',
        inputs: { k, kh, f: fmgk },
      }),
    ftSized:
      ft0gk &&
      propertyStep(set, 'ftSized', {
        clause: CLAUSE,
        formula: 'kh * f',
        inputs: { kh: khTension, f: ft0gk },
      }),
    stability:
      E0g05 &&
      Gg05 &&
      propertyStep(set, 'stability', {
        clause: CLAUSE,
        formula: 'sqrt(k * E * G)',
        inputs: { k: kEG, E: E0g05, G: Gg05 },
        note: 'The root of the product E × G with its increase, as it enters the critical bending stress.',
      }),
  };
}

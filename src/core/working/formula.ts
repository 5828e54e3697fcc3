import { calculationOf, type Numbers } from './arithmetic';
import { step, valueFrom, type Term } from './build';
import type { Step } from './types';

type Shared = Pick<Step, 'clause' | 'quantity' | 'symbol' | 'units' | 'note'>;

interface Definition<Key extends string> extends Shared {
  readonly label: string;
  /** See `Step.formula`. Its names are the keys of the numbers that it takes. */
  readonly text: string;
  /** The text as plain code, for a formula in a hot loop. `expectSoundWorking` holds them equal. */
  readonly compute?: (numbers: Numbers<Key>) => number;
}

/** What differs from one use of a formula to the next. */
type Use = Pick<Step, 'id'> &
  Partial<Pick<Step, 'label' | 'symbol' | 'clause' | 'note' | 'estimated'>>;

export interface DefinedFormula<Key extends string> {
  /** In N and mm, or in lbf and in where the definition's `units` are US. */
  (numbers: Numbers<Key>): number;
  /** The same value with its working. Inputs and value are in mm and MPa, whatever `units` says. */
  step(inputs: Readonly<Record<Key, Term>>, use: Use): Step<number>;
}

/** A formula that is needed both as a bare number and with its working, written once. */
export function formula<Key extends string>(definition: Definition<Key>): DefinedFormula<Key> {
  const { text, compute, ...shared } = definition;
  const calculate = compute ?? calculationOf(text);
  return Object.assign((numbers: Numbers<Key>) => calculate(numbers), {
    step: (inputs: Readonly<Record<Key, Term>>, use: Use) => {
      const value = valueFrom(calculate, inputs, shared);
      return step({ ...shared, ...use, value, formula: text, inputs });
    },
  });
}

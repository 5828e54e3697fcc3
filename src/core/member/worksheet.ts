import type { Quantity } from '../units';
import { fromStep, step, type Terms } from '../working/build';
import type { Input, Step } from '../working/types';

/** What a step is: its id, label, symbol and quantity. */
type Line = readonly [id: string, label: string, symbol: string, quantity: Quantity];

type Extra = Partial<Pick<Step, 'note' | 'units'>>;

/** Collects a check's working in the order in which it is calculated. */
export class Worksheet {
  readonly groups: { readonly title: string; readonly steps: Step[] }[] = [];

  begin(title: string): void {
    this.groups.push({ title, steps: [] });
  }

  /** Gives the step back as an input for later ones. */
  add(one: Step<number>): Input {
    this.groups.at(-1)?.steps.push(one);
    return fromStep(one);
  }

  calculate(
    [id, label, symbol, quantity]: Line,
    clause: string,
    formula: string,
    inputs: Terms,
    extra: Extra = {},
  ): Input {
    return this.add(step({ id, label, symbol, quantity, clause, formula, inputs, ...extra }));
  }

  /** A value that a table or a rule gives without arithmetic. */
  read([id, label, symbol, quantity]: Line, clause: string, value: number, note?: string): Input {
    return this.add(step({ id, label, symbol, quantity, clause, value, note }));
  }
}

import type { Quantity } from '../units';
import { step, type Terms } from './build';
import type { Step } from './types';

/** What a step is: its id, label, symbol and quantity. */
type Line = readonly [id: string, label: string, symbol: string | undefined, quantity: Quantity];

type Extra = Partial<Pick<Step, 'note' | 'units'>>;

/** Collects a working that is shown in the order in which it is calculated. */
export class Worksheet {
  readonly groups: { readonly title: string; readonly steps: Step[] }[] = [];

  begin(title: string, steps: readonly Step[] = []): void {
    this.groups.push({ title, steps: [...steps] });
  }

  add<Added extends Step>(one: Added): Added {
    this.groups.at(-1)?.steps.push(one);
    return one;
  }

  calculate(
    [id, label, symbol, quantity]: Line,
    clause: string,
    formula: string,
    inputs: Terms,
    extra: Extra = {},
  ): Step<number> {
    return this.add(step({ id, label, symbol, quantity, clause, formula, inputs, ...extra }));
  }

  /** A value that a table, a rule or a sample gives without arithmetic. */
  read(line: Line, clause: string, value: number, note?: string): Step<number> {
    const [id, label, symbol, quantity] = line;
    return this.add(step({ id, label, symbol, quantity, clause, value, note }));
  }
}

import type { Origin } from '../grade';
import type { Note } from './note';
import type { Quantity, UnitSystem } from '../units';
import type { StressCheck } from '../section/stress-check';

export type { Note };

// Labels, symbols and sentences write subscripts as `f_{m,g,k}` and Greek letters as themselves.
// Amounts in sentences come from `amount()`, so that views can show them in the user's units.

/** A number put into a formula, and where it came from. */
export interface Input {
  readonly symbol: string;
  readonly value: number;
  readonly quantity: Quantity;
  readonly origin: Origin | 'calculated';
  readonly source: string;
  /** It is, or was calculated from, an estimate. */
  readonly estimated: boolean;
  /** The id of the step that calculated it. */
  readonly step?: string;
}

/** One value with its working. */
export interface Step<Value extends number | string = number | string> {
  /** Unique within the method. */
  readonly id: string;
  readonly label: string;
  readonly symbol?: string;
  /** In mm, MPa or kg/m³, whatever the display shows. A string for a class or a verdict. */
  readonly value: Value;
  readonly quantity: Quantity;
  readonly clause: string;
  /**
   * Arithmetic on the keys of `inputs` that gives `value`: + - * / ^ and min, max, sqrt, exp, ln,
   * abs, floor, ceil, round. Absent for a value read from a table or a simulation.
   */
  readonly formula?: string;
  /** Set where the formula's constants hold in one system only: N and mm, or lbf and in. */
  readonly units?: UnitSystem;
  readonly inputs: Readonly<Record<string, Input>>;
  readonly note?: string;
  readonly estimated: boolean;
}

export interface StepGroup {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** A cell is text, a number in the column's quantity, or the id of a step to show and open. */
export type Cell = string | number | null | { readonly step: string };

export interface ValueTable {
  readonly id: string;
  readonly title: string;
  readonly columns: readonly { readonly label: string; readonly quantity?: Quantity }[];
  readonly rows: readonly (readonly Cell[])[];
  readonly note?: string;
}

/** A grade input that a value needs. Views link it to its field in the grade editor. */
export interface MissingInput {
  readonly grade: string;
  readonly path: string;
  /** The values that cannot be given without it. */
  readonly neededFor: string;
}

/** A bending strength for the chart that sets the methods side by side. */
export interface Comparable {
  readonly label: string;
  readonly step: string;
  readonly level: 'characteristic' | 'allowable';
  /** Whether it holds for this beam as designed, or for the method's own reference beam. */
  readonly size: 'this beam' | 'reference';
  /** Size and loading in words. */
  readonly basis: string;
}

/** Everything that the card, the report and the command line show of a method. */
export interface Detail {
  /** Step ids: the card's large value, and the rows under it. */
  readonly headline: string;
  readonly summary: readonly string[];
  /** A few words beside the headline, such as "standard layup". */
  readonly badge?: string;
  /** The classes in rising order, and the index of the one reached (−1: none). */
  readonly ladder?: { readonly rungs: readonly string[]; readonly reached: number };
  /** The id of a narrow table that the card shows, in place of the rows whose steps it holds. */
  readonly summaryTable?: string;
  /** The id of a narrow table that the card offers. */
  readonly cardTable?: string;
  readonly governs: string;
  /** What would raise the result. */
  readonly advice?: string;
  readonly groups: readonly StepGroup[];
  readonly tables: readonly ValueTable[];
  /** The warning that matters most comes first, since a card folds the others. */
  readonly notes: readonly Note[];
  readonly missing: readonly MissingInput[];
  readonly comparables: readonly Comparable[];
  readonly stresses?: StressCheck;
}

export interface NotApplicable {
  readonly status: 'not-applicable';
  readonly reason: string;
  readonly missing: readonly MissingInput[];
  /** Values that hold all the same, such as secondary properties without a bending value. */
  readonly detail?: Detail;
}

export type MethodResult<Values = unknown> =
  | ({ readonly status: 'ok'; readonly detail: Detail } & Values)
  | NotApplicable;

import type { Design } from '../design';
import type { NumberField } from '../field';
import type { Layup } from '../layup';
import type { Member } from '../member/fields';
import type { Term } from '../working/build';
import type { Worksheet } from '../working/worksheet';
import type { NotApplicable, Note } from '../working/types';
import type { Declared } from './declaration';

export interface CodeFactor {
  readonly field: NumberField;
  /** Absent: it depends on the load. */
  readonly recommended?: number;
}

/** What the page knows of a design code. The default export of a standard's `design-code.ts`. */
export interface DesignCode {
  /** `member.code` in a design file. */
  readonly code: string;
  readonly title: string;
  readonly deflectionLimit: number;
  /** A light roof to start from: loads in MPa, and the beams' spacing and bearing length. */
  readonly example: Readonly<Record<'dead' | 'snow' | 'spacing' | 'bearing', number>>;
  /** The service classes that it tells apart, in its own words. */
  readonly climates: Readonly<Record<number, string>>;
  /** Which of those a design counts as, where that is not simply the one that it names. */
  serviceClass?(design: Design, named: number): number;
  /** Values that differ from country to country. */
  readonly factors: readonly CodeFactor[];
  /** Present where the code's fire rules are edits of the layup, and no fire check is made. */
  readonly fireLayups?: {
    readonly about: string;
    readonly edits: readonly FireEdit[];
  };
}

export interface FireEdit {
  /** Such as "1 hour". */
  readonly rating: string;
  readonly apply: (design: Design) => Design;
}

export interface LoadedBeam {
  readonly layup: Layup;
  readonly declared: Declared;
  readonly member: Member;
  readonly b: Term;
  readonly h: Term;
  readonly L: Term;
  /** The dead load with any self-weight, and the live load. */
  readonly G: Term;
  readonly Q: Term;
}

/** Demand over capacity: 1 is fully used. */
export interface Utilization<Value = number> {
  readonly bending: Value;
  readonly shear: Value;
  readonly bearing: Value;
  readonly deflection: Value;
  readonly fire?: Value;
}

/** What a fire leaves. */
export interface Residual {
  /** Removed from the bottom and from each side. */
  readonly charDepth: number;
  readonly width: number;
  readonly depth: number;
  readonly strength: number;
  readonly resistance: number;
}

export interface Checked {
  readonly status: 'ok';
  /** Each is a step whose id is its key. */
  readonly utilization: Utilization<Term>;
  readonly sag: number;
  readonly residual?: Residual;
  readonly notes: readonly Note[];
}

/** `passes` is there when the reason is that the beam fails outright. */
export type Unchecked = NotApplicable & { readonly passes?: false };

/** A published product, which can be checked at the layup's size in place of the layup. */
export interface Product {
  readonly name: string;
  readonly group: string;
  declare(layup: Layup): Declared | NotApplicable;
}

/** The default export of a standard's `member.ts`. Workers and the command load it. */
export interface MemberCheck {
  check(beam: LoadedBeam, sheet: Worksheet): Checked | Unchecked;
  readonly products?: readonly Product[];
}

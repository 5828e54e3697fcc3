import type { Design } from '../design';
import type { Grade } from '../grade';
import type { Layup } from '../layup';
import type { OptimizeTarget, TargetValue } from '../optimize-settings';
import type { Criterion } from '../search/criterion';
import type { Quantity } from '../units';
import type { MethodResult } from '../working/types';

/** The classes of one standard that the optimizer can aim at. */
export interface TargetClasses {
  /** The heading of their list. */
  readonly title: string;
  readonly help: string;
  /** From the lowest up. */
  readonly names: readonly string[];
  /** An ending that an earned class may carry and a target does not, in lower case. */
  readonly marks?: RegExp;
  /** Shorter ways to write a name. */
  aliases?(name: string): readonly string[];
  /** Whether a beam of the class `earned` will do where `wanted` is asked. Absent: any higher will. */
  covers?(earned: string, wanted: string): boolean;
}

/** A value by which layups are compared. */
export interface MainValue {
  /** The id of its step in the working. */
  readonly step: string;
  readonly label: string;
  readonly kind: 'class' | 'strength' | 'other';
  readonly quantity: Quantity;
  /** A class is its name, or `null` if none is earned. */
  readonly value: number | string | null;
}

/** A stock to start from, for a design that has none. */
export interface ExampleStock {
  /** Whether a grade carries this standard's inputs. Absent: it serves where no other does. */
  suits?(grade: Grade): boolean;
  /** A built-in grade whose family is offered beside the user's own grades. */
  readonly grade: string;
  /** Of a family too large to offer whole, those that are often bought. */
  readonly commonGrades?: readonly string[];
  /** A class that is often made. */
  readonly targetClass: string;
}

export type Face = 'bottom' | 'top';

/** A declaration of the design that does not hold at some depth of a series. */
export interface Lapse {
  /** A few words for that row of the table. */
  readonly label: string;
  /** Completes "At 16 laminations, ". */
  readonly text: string;
}

/** What a design declares about its own zones, which a new layup has to earn afresh. */
export interface Declarations {
  /** The design, whose zones are of `grades`, with all that it earns and nothing else. */
  earned(design: Design, grades: readonly Grade[]): Design;
  /** The design with those of its own declarations that still hold. */
  kept(design: Design): { readonly design: Design; readonly lapse?: Lapse };
  /** A line for a list of layups; nothing if the design declares nothing. */
  describe(design: Design): string | undefined;
}

/**
 * All that the optimizer knows of a standard. `src/standards/<key>/optimizer.ts` exports one as
 * `optimizer`. `Values` are those of the standard's result.
 */
export interface StandardOptimizer<Values = unknown> {
  /** Its key in the result JSON. */
  readonly key: string;
  readonly title: string;
  /** Its place among the standards, from the lowest number. */
  readonly order: number;
  readonly classes: TargetClasses;
  /** Named products whose values can be aimed at, though no layup earns their name. */
  readonly products?: TargetClasses;
  /** The numbers of a target that this standard judges. */
  readonly targetValues?: readonly TargetValue[];
  /** Its method covers no unbalanced layup. */
  readonly balancedOnly?: boolean;
  /** The bounds and the verdict of one search. `className` is one of `classes` or `products`. */
  criterion(
    design: Design,
    laminations: number,
    className: string | undefined,
    target: OptimizeTarget,
  ): Criterion;

  /** The kind of strength that it gives, since those of two standards do not compare. */
  readonly strengthBasis: string;
  method(layup: Layup): MethodResult<Values>;
  /** Its class, bending strength and stiffness. */
  mainValues(result: Values): readonly MainValue[];
  /** The indicative value of the virtual test that stands beside its own. */
  readonly indicative?: 'class' | 'Fbx';

  readonly example?: ExampleStock;
  readonly declarations?: Declarations;
  /** In a depth series of `design`: the fewest laminations that an outer zone of `grade` may have. */
  leastOuterZone?(design: Design, laminations: number, face: Face, grade: Grade): number;
}

/** The values of a method's result, where it applies. */
export type ValuesOf<Method extends (layup: Layup) => MethodResult> = Extract<
  ReturnType<Method>,
  { status: 'ok' }
>;

const mainValue =
  <Value extends MainValue['value']>(kind: MainValue['kind'], quantity: Quantity) =>
  (step: string, label: string, value: Value): MainValue => ({
    step,
    label,
    kind,
    quantity,
    value,
  });

export const classValue = mainValue<string | null>('class', 'count');

export const strengthValue = (step: string, label: string, value: number | null): MainValue => ({
  step,
  label,
  kind: 'strength',
  quantity: 'stress',
  value,
});

export const modulusValue = (step: string, label: string, value: number): MainValue => ({
  step,
  label,
  kind: 'other',
  quantity: 'modulus',
  value,
});

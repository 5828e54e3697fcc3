import type { Field } from '../field';
import { calculationOf, type Numbers } from './arithmetic';
import type { Grade } from '../grade';
import { gradeNumber, JOINT_FIELD, provenanceOf } from '../grade-fields';
import { zoneName, type Band, type Layup } from '../layup';
import { coherentUnitOf, type Quantity } from '../units';
import type { Input, MissingInput, NotApplicable, Note, Step } from './types';

/** What goes into a formula: a given number, or an earlier step. */
export type Term = Input | Step<number>;

/** By their names in the formula. One that is absent is left out. */
export type Terms = Readonly<Record<string, Term | undefined | false>>;

type Basis = Partial<Pick<Step, 'formula' | 'units' | 'note' | 'estimated'> & { inputs: Terms }>;

/** A step has a value that was read or calculated elsewhere, or else a formula that gives it. */
export type Working = Basis & ({ readonly value: number } | { readonly formula: string });

export type Heading = Pick<Step, 'id' | 'label' | 'symbol' | 'quantity' | 'clause'>;

/** Puts the inputs into a calculation in the units in which its constants hold. */
export function valueFrom(
  calculate: (numbers: Numbers) => number,
  inputs: Readonly<Record<string, Term>>,
  { quantity, units = 'SI' }: Pick<Step, 'quantity' | 'units'>,
): number {
  const numbers: Record<string, number> = {};
  for (const [key, input] of Object.entries(inputs)) {
    numbers[key] = input.value / coherentUnitOf(input.quantity, units).size;
  }
  return calculate(numbers) * coherentUnitOf(quantity, units).size;
}

/** A step counts as estimated when an input does, unless the method knows that none governs. */
export function step(parts: Heading & Working): Step<number>;
export function step(parts: Heading & Basis & { readonly value: string }): Step<string>;
export function step(parts: Heading & Basis & Partial<Pick<Step, 'value'>>): Step {
  const inputs: Record<string, Input> = {};
  for (const key in parts.inputs) {
    const term = parts.inputs[key];
    if (term) inputs[key] = asInput(term);
  }
  const estimated = parts.estimated ?? Object.values(inputs).some((input) => input.estimated);
  const value = parts.value ?? valueFrom(calculationOf(parts.formula ?? ''), inputs, parts);
  // A spread of so many different shapes would take a tenth of a method's whole time.
  return Object.assign({}, parts, { value, inputs, estimated });
}

export function given(
  symbol: string,
  value: number,
  quantity: Quantity,
  origin: Input['origin'],
  source: string,
): Input {
  return { symbol, value, quantity, origin, source, estimated: origin === 'estimated' };
}

/** A dimension or setting of the design. */
export function fromDesign(symbol: string, value: number, quantity: Quantity): Input {
  return given(symbol, value, quantity, 'user', 'This design');
}

/** The beam's dimensions as inputs, by their symbols. Sources write the depth as h, H, d or D. */
export function dimensions<Name extends 'b' | 'h' | 'H' | 'd' | 'D' | 'L' | 't' | 'n' | 'N'>(
  layup: Layup,
  ...symbols: readonly Name[]
): Record<Name, Input> {
  const inputOf = (symbol: Name): Input => {
    if (symbol === 'b') return fromDesign(symbol, layup.width, 'length');
    if (symbol === 'L') return fromDesign(symbol, layup.span, 'span');
    if (symbol === 't') return fromDesign(symbol, layup.design.laminationThickness, 'length');
    if (symbol === 'n' || symbol === 'N') return fromDesign(symbol, layup.laminations, 'count');
    return fromDesign(symbol, layup.depth, 'length');
  };
  return Object.fromEntries(symbols.map((one) => [one, inputOf(one)])) as Record<Name, Input>;
}

/** An earlier step as an input, under its own symbol or another. */
export function fromStep(earlier: Step<number>, symbol = earlier.symbol ?? earlier.label): Input {
  const { id, label, value, quantity, estimated } = earlier;
  return { symbol, value, quantity, origin: 'calculated', source: label, estimated, step: id };
}

export const asInput = (term: Term): Input => ('origin' in term ? term : fromStep(term));

/** A grade's input with its origin. The caller has checked that the grade has it. */
export function fromGradeField(grade: Grade, field: Field, symbol?: string): Input {
  const value = gradeNumber(grade, field);
  if (field.kind !== 'number' || value === undefined) {
    throw new Error(`${grade.id} has no number at "${field.path}".`);
  }
  const { origin, source } = provenanceOf(grade, field);
  const shown = symbol ?? field.symbol ?? field.label;
  return given(shown, value, field.quantity, origin, `${grade.id}: ${source}`);
}

/** The joint strength of a band that has joints, from the zone or else from the grade. */
export function fromJoint(band: Band, symbol = 'f_{m,j,k}'): Input {
  return band.jointFromZone && typeof band.jointStrength === 'number'
    ? given(symbol, band.jointStrength, 'stress', 'user', `This design, ${zoneName(band)}`)
    : fromGradeField(band.grade, JOINT_FIELD, symbol);
}

export const warning = (code: string, text: string): Note => ({ level: 'warning', code, text });
export const info = (text: string): Note => ({ level: 'info', text });

export function notApplicable(
  reason: string,
  missing: readonly MissingInput[] = [],
): NotApplicable {
  return { status: 'not-applicable', reason, missing };
}

import { formatNumber, unitSuffix } from './format';
import { unitOf, type Quantity, type UnitSystem } from './units';

/** One input of a design or a grade. The file reader, the editors and the working share these. */
interface FieldBase {
  /** Dotted path in the design or grade, as in the design file. */
  readonly path: string;
  readonly label: string;
  /** With subscripts as `f_{m,j,k}`. */
  readonly symbol?: string;
  readonly help?: string;
  /** See `addedLater`. */
  readonly later?: boolean;
}

export interface NumberRange {
  readonly quantity: Quantity;
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
}

export interface NumberField extends FieldBase, NumberRange {
  readonly kind: 'number';
  /** What `null` means, where it is allowed. */
  readonly nullMeans?: string;
  /** Of a grade's input: the estimate that holds while it is empty. */
  readonly fallback?: number;
}

export interface ChoiceField extends FieldBase {
  readonly kind: 'choice';
  /** What the editor shows while nothing is chosen. */
  readonly whenEmpty?: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

export interface FlagField extends FieldBase {
  readonly kind: 'flag';
}

export type Field = NumberField | ChoiceField | FlagField;

export function numberField(
  path: string,
  label: string,
  quantity: Quantity,
  [min, max]: readonly [number, number],
  extra: Partial<Pick<NumberField, 'symbol' | 'help' | 'integer' | 'nullMeans'>> = {},
): NumberField {
  return { kind: 'number', path, label, quantity, min, max, ...extra };
}

export function choiceField(
  path: string,
  label: string,
  labels: Readonly<Record<string, string>>,
  help?: string,
): ChoiceField {
  const choices = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return { kind: 'choice', path, label, choices, help };
}

export function flagField(path: string, label: string, help?: string): FlagField {
  return { kind: 'flag', path, label, help };
}

/**
 * Marks a field that release 1 did not know. A version 1 file may use its name for something else,
 * and must still open: so the reader keeps a value that does not fit. Read it with `validValue`.
 */
export function addedLater<Kind extends Field>(field: Kind): Kind {
  return { ...field, later: true };
}

export function isInRange(range: NumberRange, value: number): boolean {
  return value >= range.min && value <= range.max && (!range.integer || Number.isInteger(value));
}

/** "from 6 to 45 mm", or "a whole number from 2 to 300". */
export function describeRange(range: NumberRange, system: UnitSystem): string {
  const { size } = unitOf(range.quantity, system);
  const show = (value: number): string =>
    formatNumber(range.integer ? value : Number((value / size).toPrecision(4)), 6, 0);
  const kind = range.integer ? 'a whole number ' : '';
  return `${kind}from ${show(range.min)} to ${show(range.max)}${unitSuffix(range.quantity, system)}`;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function valueAt(owner: unknown, path: string): unknown {
  if (!isRecord(owner)) return undefined;
  const dot = path.indexOf('.');
  return dot < 0 ? owner[path] : valueAt(owner[path.slice(0, dot)], path.slice(dot + 1));
}

/** The field's value, or nothing where it is absent or does not fit the field. */
export function validValue(owner: object, field: NumberField): number | undefined;
export function validValue(owner: object, field: FlagField): boolean | undefined;
export function validValue(owner: object, field: ChoiceField): string | undefined;
export function validValue(owner: object, field: Field): unknown;
export function validValue(owner: object, field: Field): unknown {
  const value = valueAt(owner, field.path);
  if (field.kind === 'flag') return typeof value === 'boolean' ? value : undefined;
  if (field.kind === 'choice') return field.choices.find((one) => one.value === value)?.value;
  return typeof value === 'number' && isInRange(field, value) ? value : undefined;
}

/** A copy with the value set. `undefined` removes the key, and any block that this leaves empty. */
export function withValueAt<T extends object>(owner: T, path: string, value: unknown): T {
  const [key = '', ...rest] = path.split('.');
  const copy = { ...owner } as Record<string, unknown>;
  const child = copy[key];
  const next = rest.length
    ? withValueAt(isRecord(child) ? child : {}, rest.join('.'), value)
    : value;
  const emptied = rest.length > 0 && isRecord(next) && Object.keys(next).length === 0;
  if (next === undefined || emptied) delete copy[key];
  else copy[key] = next;
  return copy as T;
}

/** "Width b": the label, and the symbol if there is one. */
export function fieldName({ label, symbol }: Field): string {
  return [label, symbol].filter(Boolean).join(' ');
}

import { describeRange, isInRange, type NumberRange } from './field';
import { formatNumber, unitSuffix } from './format';
import {
  FOOT,
  INCH,
  POUND_FORCE,
  POUND_PER_CUBIC_FOOT,
  PSI,
  unitOf,
  type Quantity,
  type UnitSystem,
} from './units';

type Sizes = Readonly<Record<string, number>>;

const LENGTHS = { mm: 1, cm: 10, m: 1000, in: INCH, inch: INCH, '"': INCH, ft: FOOT, "'": FOOT };
const STRESSES = { mpa: 1, 'n/mm2': 1, gpa: 1000, kpa: 0.001, psi: PSI, ksi: 1000 * PSI };
const TYPED_UNITS: Partial<Record<Quantity, Sizes>> = {
  length: LENGTHS,
  span: LENGTHS,
  stress: STRESSES,
  smallStress: STRESSES,
  modulus: { ...STRESSES, msi: 1e6 * PSI },
  density: { 'kg/m3': 1, 'g/cm3': 1000, 'lb/ft3': POUND_PER_CUBIC_FOOT, pcf: POUND_PER_CUBIC_FOOT },
  force: { n: 1, kn: 1000, lbf: POUND_FORCE, lb: POUND_FORCE, kip: 1000 * POUND_FORCE },
  share: { '%': 0.01 },
};

const GLYPHS: Readonly<Record<string, string>> = {
  '−': '-',
  '′': "'",
  '″': '"',
  '”': '"',
  '’': "'",
};

function tidy(text: string): string {
  return text
    .replace(/\s*[×x*]\s*10(?:\^6|⁶)/, 'e6')
    .replace(/[¼-¾⅓-⅞]/g, ' $&')
    .replace(/[−′″”’]/g, (glyph) => GLYPHS[glyph] ?? glyph)
    .normalize('NFKC')
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Every number that the text could mean: "11,000" has two. */
function readings(text: string, integer: boolean): number[] {
  const fraction = /^(?:(\d+)(?: ?- ?| ))?(\d+)\/(\d+)$/.exec(text);
  if (fraction) return [Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])];
  const grouped = /^([+-]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
  const asGrouped = grouped && Number(`${grouped[1]?.replace(/[., ']/g, '')}.${grouped[3] ?? 0}`);
  if (asGrouped !== null && integer) return [asGrouped];
  const plain = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/.test(text);
  return [plain ? Number(text.replace(',', '.')) : null, asGrouped].filter((n) => n !== null);
}

function heldValues(text: string, range: NumberRange, system: UnitSystem): number[] | string {
  const sizes = TYPED_UNITS[range.quantity] ?? {};
  const feetAndInches = /^(\d+) ?(?:'|ft) ?-? ?(\d.*?) ?(?:"|in)?$/.exec(text);
  if (feetAndInches && sizes === LENGTHS) {
    const feet = Number(feetAndInches[1]) * FOOT;
    return readings(feetAndInches[2] ?? '', false).map((inches) => feet + inches * INCH);
  }
  const [, digits = '', typed = ''] =
    /^(.*?[\d.,]) ?((?!e[+-]?\d)[a-z%"'](?!\d{3}).*)?$/.exec(text) ?? [];
  const numbers = readings(digits, range.integer ?? false);
  if (numbers.length === 0) return [];
  if (typed) {
    const size = Object.hasOwn(sizes, typed) ? sizes[typed] : undefined;
    return size === undefined
      ? `"${typed}" is not a unit of this field.`
      : numbers.map((n) => n * size);
  }
  const shown = unitOf(range.quantity, system).size;
  // A modulus is shown in 10⁶ psi and often typed in psi. No range holds both readings.
  const bare = range.quantity === 'modulus' && system === 'US' ? [shown, PSI] : [shown];
  return numbers.flatMap((n) => bare.map((size) => n * size));
}

export type Parsed = { readonly value: number } | { readonly problem: string };

/** What a user typed in a field, in held units. The field's range settles "11,000". */
export function parseQuantity(text: string, range: NumberRange, system: UnitSystem): Parsed {
  const wanted = `Enter ${range.integer ? '' : 'a value '}${describeRange(range, system)}.`;
  const candidates = text.length > 60 ? [] : heldValues(tidy(text), range, system);
  if (typeof candidates === 'string') return { problem: candidates };
  if (candidates.length === 0) {
    return {
      problem: text.trim() ? `"${text.trim().slice(0, 30)}" is not a number. ${wanted}` : wanted,
    };
  }
  // Fifteen digits drop the noise of the conversion: 1.5 in is 38.1 mm, not 38.099999999999994.
  const [value, other] = candidates
    .map((candidate) => Number(candidate.toPrecision(15)))
    .filter((candidate) => isInRange(range, candidate));
  if (value === undefined) return { problem: wanted };
  if (other === undefined) return { value };
  const show = (held: number): string =>
    editableText(held, range.quantity, system) + unitSuffix(range.quantity, system);
  return { problem: `Is that ${show(value)} or ${show(other)}? Type it as one of these.` };
}

/** A value as a field shows it: five digits or more, and no separators that could be misread. */
export function editableText(value: number, quantity: Quantity, system: UnitSystem): string {
  const shown = value / unitOf(quantity, system).size;
  const rounded = Math.abs(shown) >= 1e4 ? Math.round(shown) : Number(shown.toPrecision(5));
  return formatNumber(rounded, 8, 0).replaceAll(',', '');
}

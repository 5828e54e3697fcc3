import { splitHeading, type ColumnUnit } from '../../model/test-data/column-units';
import type { TestKind } from '../../model/test-data/kind';
import { USUAL_KNOT_SHARE, type Measure, type Tag } from '../../model/test-data/measures';
import { markBySize } from './column';
import { isMissing, readNumber } from './number';
import { labelKey } from './select';
import type { Table } from './types';

/** Enough about a column to suggest its role and its unit. */
export interface ColumnProfile {
  readonly name: string;
  readonly unit?: ColumnUnit;
  /** The median size of its numbers. Absent if it holds mostly words. */
  readonly typical?: number;
  /** Its different values, if they are few enough to be groups. */
  readonly values?: readonly string[];
}

/** A role's column, and the label of its unit. */
export interface Choice {
  readonly column: number;
  readonly unit?: string;
}

export type Mapping = Readonly<Partial<Record<string, Choice>>>;

const SAMPLE_ROWS = 2000;
const MOST_VALUES = 200;
/** Only a heading can suggest these: their magnitudes would fit too much. */
const RARE_UNITS = new Set(['kN/cm²', 'kPa', 'cm']);

function fewValues(table: Table, column: number): string[] | undefined {
  const found = new Map<string, string>();
  const seen = new Set<unknown>();
  for (const { cells } of table.rows) {
    const cell = cells[column] ?? '';
    if (seen.has(cell)) continue;
    seen.add(cell);
    const key = labelKey(cell);
    if (key && !found.has(key)) found.set(key, String(cell));
    if (found.size > MOST_VALUES) return undefined;
  }
  return [...found.values()].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export function profilesOf(table: Table): ColumnProfile[] {
  const stride = Math.ceil(table.rows.length / SAMPLE_ROWS);
  const sample = table.rows.filter((_, index) => index % stride === 0);
  return table.columns.map((heading, column) => {
    const { name, unit } = heading;
    const cells = sample.map((row) => row.cells[column] ?? '').filter((cell) => !isMissing(cell));
    const readings = cells.flatMap((cell) => readNumber(cell) ?? []);
    const mark = readings.some(({ point }) => point === undefined)
      ? 'comma'
      : (markBySize(heading, readings) ?? (table.delimiter === ';' ? 'comma' : 'point'));
    const sizes = readings
      .map((reading) => Math.abs(reading[mark] ?? reading.point ?? reading.comma ?? 0))
      .filter(Boolean)
      .sort((a, b) => a - b);
    const typical =
      readings.length > cells.length / 2 ? sizes[Math.floor(sizes.length / 2)] : undefined;
    return {
      name,
      unit: unit ?? readings.find((reading) => reading.unit)?.unit,
      typical,
      values: fewValues(table, column),
    };
  });
}

export function usualRange(
  measure: Measure,
  unit: ColumnUnit | undefined,
): readonly [number, number] {
  return unit?.dimension === 'fraction' ? USUAL_KNOT_SHARE : measure.usual;
}

/** The units in which the column would hold usual values, the likeliest first. */
export function plausibleUnits(measure: Measure, { typical = NaN }: ColumnProfile): ColumnUnit[] {
  // From 0 in the middle of the usual range to 1 at its ends.
  const oddness = (unit: ColumnUnit): number => {
    const [low, high] = usualRange(measure, unit);
    return Math.abs(Math.log((typical * unit.size) ** 2 / (low * high)) / Math.log(high / low));
  };
  return measure.units
    .filter((unit) => !RARE_UNITS.has(unit.label) && oddness(unit) <= 1)
    .sort((a, b) => oddness(a) - oddness(b));
}

/** The unit that the file states, or else the one that the size of the numbers suggests. */
export function suggestUnit(measure: Measure, profile: ColumnProfile): string | undefined {
  const stated = measure.units.find((unit) => unit.label === profile.unit?.label);
  return (stated ?? plausibleUnits(measure, profile)[0])?.label;
}

/** "adjustedMOE" and "f_t,0 (MPa)" become "adjusted moe" and "f t 0". */
function wordsOf({ name }: ColumnProfile): string {
  return splitHeading(name)
    .name.replace(/([a-z])([A-Z][A-Za-z]|[A-Z]$)/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

function remarkOn(profile: ColumnProfile, remarks: Measure['doubts']): string | undefined {
  const remark = remarks?.find(([pattern]) => pattern.test(wordsOf(profile)));
  return remark && `"${profile.name}" ${remark[1]}.`;
}

/** Why the column may not be what the role asks for. */
export function doubtAbout(measure: Measure, profile: ColumnProfile): string | undefined {
  const { unit, name } = profile;
  if (
    unit &&
    measure.units.length > 0 &&
    !measure.units.some(({ label }) => label === unit.label)
  ) {
    return `"${name}" is marked ${unit.label}, which is not a unit for this.`;
  }
  return remarkOn(profile, measure.doubts);
}

/** Why the column, although of the right kind, may flatter the result. */
export function cautionAbout(measure: Measure, profile: ColumnProfile): string | undefined {
  return remarkOn(profile, measure.cautions);
}

const GROUP_HEADING = /group|grade|quality|class|series|species|klasse|sortier|serie/;
const MOST_GROUPS = 20;

/** The first column that seems to divide the rows into groups, apart from those in `used`. */
export function pooledGroups(
  profiles: readonly ColumnProfile[],
  used: readonly number[],
): ColumnProfile | undefined {
  return profiles.find((profile, column) => {
    const count = profile.values?.length ?? 0;
    return (
      !used.includes(column) &&
      count > 1 &&
      count <= MOST_GROUPS &&
      GROUP_HEADING.test(wordsOf(profile))
    );
  });
}

export function suggestMapping(kind: TestKind, profiles: readonly ColumnProfile[]): Mapping {
  const mapping: Record<string, Choice> = {};
  const find = (role: Tag, fits: (profile: ColumnProfile) => boolean): number | undefined => {
    const isFree = (column: number): boolean =>
      !Object.values(mapping).some((choice) => choice.column === column);
    return role.headings
      .map((heading) =>
        profiles.findIndex(
          (profile, column) => isFree(column) && heading.test(wordsOf(profile)) && fits(profile),
        ),
      )
      .find((column) => column >= 0);
  };
  for (const measure of kind.measures) {
    const fits = (profile: ColumnProfile): boolean =>
      profile.typical !== undefined &&
      !doubtAbout(measure, profile) &&
      (measure.units.length === 0 || suggestUnit(measure, profile) !== undefined);
    const column =
      find(measure, (profile) => fits(profile) && !cautionAbout(measure, profile)) ??
      find(measure, fits);
    const profile = profiles[column ?? -1];
    if (column !== undefined && profile)
      mapping[measure.key] = { column, unit: suggestUnit(measure, profile) };
  }
  for (const tag of kind.tags ?? []) {
    // A column of numbers called "Area" is a cross-section, not a growth area.
    const column = find(tag, (profile) => tag.required === true || profile.typical === undefined);
    if (column !== undefined) mapping[tag.key] = { column };
  }
  return mapping;
}

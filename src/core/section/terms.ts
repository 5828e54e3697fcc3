import { E_FIELD } from '../grade-fields';
import { zoneName, type Band, type Layup } from '../layup';
import { fromDesign, fromGradeField, type Terms } from '../working/build';
import type { CellDraft, TableDraft } from '../working/detail';
import type { Cell, Input, Step } from '../working/types';

/** The subscript of a zone's symbols: its number as users see it. */
export function zoneNumber(band: Band): number {
  return (band.zones[0] ?? 0) + 1;
}

/** A zone as sentences name it: "zone 1 (T21)". */
export function zoneAndGrade(band: Band): string {
  return `${zoneName(band)} (${band.grade.id})`;
}

/** A zone as tables name it: "1 (T21)". */
export function zoneLabel(band: Band): string {
  return zoneAndGrade(band).replace(/^zones? /, '');
}

export function depthInput(layup: Layup): Input {
  return fromDesign('h', layup.depth, 'length');
}

export function modulusInput(band: Band): Input {
  return fromGradeField(band.grade, E_FIELD, `E_{${zoneNumber(band)}}`);
}

/** The height of a zone's edge above the bottom of the beam. */
export function edgeInput(band: Band, edge: 'bottom' | 'top'): Input {
  return fromDesign(`z_{${edge},${zoneNumber(band)}}`, band[edge], 'length');
}

/** A formula that joins one term for each item. `#` in `term` stands for the item's index. */
export function termsOver<Item>(
  items: readonly Item[],
  term: string,
  separator: string,
  inputsOf: (item: Item) => Terms,
): { formula: string; inputs: Terms } {
  const inputs: Record<string, Terms[string]> = {};
  for (const [index, item] of items.entries()) {
    for (const [key, input] of Object.entries(inputsOf(item))) inputs[key + index] = input;
  }
  const formula = items.map((_, index) => term.replaceAll('#', String(index))).join(separator);
  return { formula, inputs };
}

/** The formula and inputs of the lowest of earlier steps. */
export function takeLowest(steps: readonly Step<number>[]): ReturnType<typeof termsOver> {
  const { formula, inputs } = termsOver(steps, 'f#', ', ', (earlier) => ({ f: earlier }));
  return { formula: steps.length > 1 ? `min(${formula})` : formula, inputs };
}

/** A table of stresses with a row for each zone, the top zone first as in the drawing. */
export function zoneTable<Zone extends { readonly band: Band }>(
  zones: readonly Zone[],
  labels: readonly string[],
  cells: (zone: Zone) => CellDraft[],
): Pick<TableDraft, 'columns' | 'rows'> {
  return {
    columns: ['Zone', ...labels.map((label) => ({ label, quantity: 'stress' as const }))],
    rows: zones.map((zone) => [zoneLabel(zone.band), ...cells(zone)]).toReversed(),
  };
}

export function jointCell({ jointStrength }: Band): Cell {
  return jointStrength === null ? 'No joints' : (jointStrength ?? 'Not known');
}

import { DESIGN_FIELDS } from '../../core/design';
import { FOOT, INCH, type UnitSystem } from '../../core/units';
import { isJsonObject } from '../../core/validation/json-value';
import { storedValue } from '../documents/stored-value';
import { fits, LAMINATIONS } from '../ranges';
import { useUnits } from '../settings';
import type { TableRange } from './sizing';

export const WIDTH_COLUMNS = 6;
/** They fit on one page. A longer range skips depths. */
const MOST_ROWS = 28;

const USUAL: Readonly<Record<UnitSystem, { widths: number[]; step: number }>> = {
  SI: { widths: [90, 115, 140, 165, 190, 215], step: 100 },
  US: { widths: [3.125, 3.5, 5.125, 5.5, 6.75, 8.75].map((width) => width * INCH), step: FOOT / 2 },
};

export interface TableSettings {
  /** Absent: the usual widths in the user's units. */
  readonly widths?: readonly number[];
  readonly from: number;
  readonly to: number;
}

export const tableSettings = storedValue<TableSettings>('spanTable', (json) => {
  const { widths, from, to } = isJsonObject(json) ? json : {};
  const valid = Array.isArray(widths) ? widths.filter((one) => fits(DESIGN_FIELDS.width, one)) : [];
  return {
    ...(valid.length > 0 && { widths: valid.slice(0, WIDTH_COLUMNS) }),
    from: fits(LAMINATIONS, from) ? from : 5,
    to: fits(LAMINATIONS, to) ? to : 30,
  };
});

export function useTableRange(): TableRange {
  const usual = USUAL[useUnits()];
  const { widths = usual.widths, from, to } = tableSettings.use();
  const [first, last] = [Math.min(from, to), Math.max(from, to)];
  const every = Math.ceil((last - first + 1) / MOST_ROWS);
  const length = Math.floor((last - first) / every) + 1;
  const laminations = Array.from({ length }, (_, index) => first + index * every);
  return { widths, laminations, step: usual.step };
}

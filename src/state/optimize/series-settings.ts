import type { DepthRange } from '../../optimizer/series';
import { isJsonObject, type JsonObject } from '../../core/validation/json-value';
import type { DepthRule } from '../../core/depth-rule';
import type { NumberRange } from '../../core/field';
import { storedValue } from '../documents/stored-value';
import { fits, LAMINATIONS } from '../ranges';

// What the user types into the depth series, kept in the browser. A stored value that
// makes no sense takes its default.

export const ZONE_SHARE: NumberRange = { quantity: 'share', min: 0.001, max: 0.5 };

const DEFAULT_RANGE: DepthRange = { from: 4, to: 60 };

const blockOf = (value: unknown): JsonObject => (isJsonObject(value) ? value : {});

const seriesRange = storedValue<DepthRange>('seriesRange', (json) => {
  const { from, to } = blockOf(json);
  const sound = fits(LAMINATIONS, from) && fits(LAMINATIONS, to) && from <= to;
  return sound ? { from, to } : DEFAULT_RANGE;
});
export const { get: storedRange, set: storeRange, use: useRange } = seriesRange;

const sharesByLayup = storedValue('seriesShares', blockOf);

/** Shares belong to a layup's grades and proportions, whatever its size or joints. */
const keyOf = ({ zones }: DepthRule): string =>
  JSON.stringify(zones.map(({ grade, share = null }) => [grade, share]));

/** The user's shares for the layup whose own rule is `own`, from the bottom up. */
export function storedShares(own: DepthRule): (number | undefined)[] {
  const stored = sharesByLayup.get()[keyOf(own)];
  return own.zones.map(({ share }, index) => {
    const typed: unknown = Array.isArray(stored) ? stored[index] : undefined;
    return share !== undefined && fits(ZONE_SHARE, typed) ? typed : share;
  });
}

/** Without `edited`: back to the layup's own shares. */
export function storeShares(own: DepthRule, edited?: DepthRule): void {
  const shares = edited?.zones.map(({ share = null }) => share);
  sharesByLayup.set({ ...sharesByLayup.get(), [keyOf(own)]: shares });
}

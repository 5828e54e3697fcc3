import { proxy } from 'comlink';
import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Series } from '../../optimizer/series';
import { ruleOf, type DepthRule } from '../../core/depth-rule';
import type { Design } from '../../core/design';
import { resolveLayup } from '../../core/layup';
import { useStorage } from '../documents/storage';
import { useJob, type JobSlot } from '../jobs';
import { storedShares, storeShares, useRange } from './series-settings';
import { optimizer } from './worker';

type SeriesKind = 'rule' | 'cheapest';

export const useSeriesKind = create<{ readonly kind: SeriesKind }>(() => ({ kind: 'rule' }));

export interface RuleEditor {
  readonly rule: DepthRule;
  readonly edited: boolean;
  /** Without a rule: back to the layup's own shares. */
  readonly setRule: (rule?: DepthRule) => void;
}

export function useRule(design: Design): RuleEditor {
  const own = useMemo(() => ruleOf(resolveLayup(design)), [design]);
  const shares = useStorage(useShallow(() => storedShares(own)));
  const rule = useMemo(
    () => ({ ...own, zones: own.zones.map((zone, index) => ({ ...zone, share: shares[index] })) }),
    [own, shares],
  );
  return {
    rule,
    edited: own.zones.some(({ share }, index) => share !== shares[index]),
    setRule: (edited) => storeShares(own, edited),
  };
}

/** A series with what it was made from, which an outdated one needs for its headings. */
export interface MadeSeries extends Series {
  readonly kind: SeriesKind;
  readonly rule: DepthRule;
}

export function useSeries(design: Design, rule: DepthRule): JobSlot<MadeSeries> {
  const { kind } = useSeriesKind();
  const range = useRange();
  return useJob<MadeSeries>(
    async (signal, report) => {
      const progress = proxy((share: number) => report(undefined, share));
      const series = await optimizer.run(signal, (api) =>
        kind === 'rule'
          ? api.ruleSeries(design, rule, range)
          : api.cheapestSeries(design, rule, range, progress),
      );
      return { ...series, kind, rule };
    },
    [design, rule, range, kind],
  );
}

import { proxy } from 'comlink';
import { useMemo } from 'react';
import { create } from 'zustand';
import type { DepthRange, Series } from '../../engine/optimizer/series';
import { ruleOf, type DepthRule } from '../../model/depth-rule';
import type { Design } from '../../model/design';
import { isEqual } from '../../model/equal';
import { resolveLayup } from '../../model/layup';
import { useJob, type JobSlot } from '../jobs';
import { optimizer } from './worker';

type SeriesKind = 'rule' | 'cheapest';

interface SeriesSettings {
  readonly kind: SeriesKind;
  readonly range: DepthRange;
  /** The user's shares, which hold as long as the layup gives the rule `from`. */
  readonly edit?: { readonly from: DepthRule; readonly to: DepthRule };
}

export const useSeriesSettings = create<SeriesSettings>(() => ({
  kind: 'rule',
  range: { from: 4, to: 60 },
}));

export interface RuleEditor {
  readonly rule: DepthRule;
  readonly edited: boolean;
  /** Without a rule: back to the layup's own shares. */
  readonly setRule: (rule?: DepthRule) => void;
}

export function useRule(design: Design): RuleEditor {
  const edit = useSeriesSettings((settings) => settings.edit);
  const from = useMemo(() => ruleOf(resolveLayup(design)), [design]);
  const rule = edit && isEqual(edit.from, from) ? edit.to : from;
  return {
    rule,
    edited: rule !== from,
    setRule: (to) => useSeriesSettings.setState({ edit: to && { from, to } }),
  };
}

/** A series with what it was made from, which an outdated one needs for its headings. */
export interface MadeSeries extends Series {
  readonly kind: SeriesKind;
  readonly rule: DepthRule;
}

export function useSeries(design: Design, rule: DepthRule): JobSlot<MadeSeries> {
  const { kind, range } = useSeriesSettings();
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

import type { Prediction } from '../../engine/test-data/types';
import { useLayup } from '../../state/design';
import { useSimulation } from '../../state/results';

export interface Simulated {
  readonly prediction: Prediction;
  readonly bins: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

/** The finished simulation that fits the open design, or why there is none. */
export function useSimulated(): Simulated | string {
  const timber = useSimulation('simulation');
  const reinforced = useSimulation('d7199');
  const slot = useLayup().reinforced ? reinforced : timber;
  const result = slot.value;
  if (slot.state !== 'done' || !result) return slot.error ?? 'The simulation is still running.';
  if (result.status !== 'ok') return result.reason;
  if ('LEL5' in result) {
    return {
      prediction: { mean: result.meanMOR, p05: result.LEL5, meanE: result.meanMOE },
      bins: result.display.bins.map(({ from, to, byMode }) => ({
        from,
        to,
        count: byMode.reduce((sum, beams) => sum + beams, 0),
      })),
    };
  }
  return {
    prediction: { mean: result.mean, p05: result.p05 },
    bins: result.display.bins.map(({ from, to, joint, wood }) => ({
      from,
      to,
      count: joint + wood,
    })),
  };
}

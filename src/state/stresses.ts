import type { Analysis } from '../engine/methods/registry';
import type { StressCheck } from '../engine/section/stress-check';
import type { MethodResult } from '../engine/working/types';
import { useAnalysis, useSimulation } from './results';

function stressesOf(result: MethodResult | undefined): StressCheck | undefined {
  return result?.status === 'ok' ? result.detail.stresses : undefined;
}

/** Stress against strength by the first closed-form method that gives it. */
function leadingStresses({ section: _section, ...methods }: Analysis): StressCheck | undefined {
  return Object.values<MethodResult>(methods).map(stressesOf).find(Boolean);
}

/** The stresses to draw for the open design: a standard's, or else a simulation's. */
export function useStresses(): { readonly check?: StressCheck; readonly stale: boolean } {
  const analysis = useAnalysis();
  const simulations = [useSimulation('d7199'), useSimulation('simulation')];
  const check = analysis.value && leadingStresses(analysis.value);
  if (check) return { check, stale: analysis.stale };
  const slot = simulations.find(({ value }) => stressesOf(value));
  return { check: stressesOf(slot?.value), stale: slot?.stale ?? false };
}

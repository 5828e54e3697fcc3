import type { Design } from '../core/design';
import { resolveLayup } from '../core/layup';
import { mapValues } from '../core/lists';
import { analyzeLayup, type Analysis } from './methods';
import { SIMULATIONS, type SimulationResults } from './simulations';
import { runSimulation } from '../core/contracts/simulation';

/** The result JSON. */
export type Results = Analysis & SimulationResults;

/** Every method and simulation, on this thread. */
export function analyzeDesign(design: Design): Results {
  const layup = resolveLayup(design);
  const simulations = mapValues(SIMULATIONS, (simulation) => runSimulation(simulation, layup));
  return { ...analyzeLayup(layup), ...simulations } as Results;
}

import type { Design } from '../model/design';
import { resolveLayup } from '../model/layup';
import { analyzeLayup, type Analysis } from './methods/registry';
import { SIMULATIONS, type SimulationResults } from './simulation/registry';
import { runSimulation, type Simulation } from './simulation/simulation';

/** The result JSON. */
export type Results = Analysis & SimulationResults;

/** Every method and simulation, on this thread. */
export function analyzeDesign(design: Design): Results {
  const layup = resolveLayup(design);
  const simulations = Object.entries<Simulation>(SIMULATIONS).map(([key, simulation]) => [
    key,
    runSimulation(simulation, layup),
  ]);
  return { ...analyzeLayup(layup), ...Object.fromEntries(simulations) } as Results;
}

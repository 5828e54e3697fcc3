import { beamTest } from './beam-test';
import { bondedPair } from './bonded-pair';
import { reinforced } from './reinforced';

/** The Monte Carlo models, by their key in the result JSON. */
export const SIMULATIONS = { simulation: beamTest, bondedPair, d7199: reinforced };

export type SimulationKey = keyof typeof SIMULATIONS;

export type SimulationResults = {
  readonly [Key in SimulationKey]: ReturnType<(typeof SIMULATIONS)[Key]['summarize']>;
};

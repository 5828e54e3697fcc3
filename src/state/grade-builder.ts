import { create } from 'zustand';
import type { BuiltGrade } from '../engine/methods/d3737/builder/build-grade';
import type { Grade } from '../model/grade';
import { withinTables, type Recipe } from '../model/inputs/d3737-recipe';
import { WorkerBridge } from '../workers/bridge';
import type { GradeBuilderApi } from '../workers/grade-builder.worker';
import { useJob, type JobSlot } from './jobs';

const builder = new WorkerBridge<GradeBuilderApi>(
  () =>
    new Worker(new URL('../workers/grade-builder.worker.ts', import.meta.url), { type: 'module' }),
);

/** Outlives the page, so that a look at the library loses nothing typed. */
export const useRecipe = create<Recipe>(() => ({
  basis: 'table-2',
  growth: 'medium',
  edge: '1/6',
  d3737: { species: 'douglas-fir' },
}));

export function editRecipe(change: (recipe: Recipe) => Recipe): void {
  useRecipe.setState((recipe) => withinTables(change(recipe)), true);
}

export function useBuiltGrade(recipe: Recipe): JobSlot<BuiltGrade> {
  return useJob((signal) => builder.run(signal, (api) => api.buildGrade(recipe)), [recipe]);
}

/** From the recipe as it is now, which may be newer than the result on screen. */
export async function buildNamedGrade(id: string): Promise<Grade> {
  const { grade } = await builder.call((api) => api.buildGrade(useRecipe.getState()));
  return { ...grade, id };
}

import type { MethodResult, Step } from '../core/working/types';
import { DEFAULT_BEAMS, layupProblem, type Design } from '../core/design';
import type { ZoneEdit } from '../core/edits/zones';
import { withValueAt } from '../core/field';
import { InputError } from '../core/input-error';
import { resolveLayup, type Layup } from '../core/layup';
import { bendingTestsFor, CARDS, METHOD_KEYS } from '../registry/standards';
import { useDesign } from './design';
import { withZoneEdit } from './editor';
import { analyze, simulate, simulateAhead, useJob } from './jobs';
import type { Slot } from './slot';

/** The leading result that an edit would give. */
export interface Preview {
  /** The headline; after a class, the value behind it. */
  readonly steps: readonly Step[];
  /** From a short simulation. */
  readonly rough: boolean;
}

const PREVIEW_BEAMS = 1000;

function leadingSteps(result: MethodResult): Step[] {
  if (result.status !== 'ok') return [];
  const { groups, headline, summary } = result.detail;
  const steps = groups.flatMap((group) => group.steps);
  const found = [headline, summary[0]].flatMap((id) => steps.find((step) => step.id === id) ?? []);
  return typeof found[0]?.value === 'string' ? found : found.slice(0, 1);
}

function shortRun(layup: Layup, signal: AbortSignal): Promise<MethodResult> {
  const [key = 'simulation'] = bendingTestsFor(layup);
  return simulate(key, withValueAt(layup.design, 'simulation.beams', PREVIEW_BEAMS), { signal });
}

async function previewOf(design: Design, signal: AbortSignal): Promise<Preview> {
  const problem = layupProblem(design);
  if (problem) throw new InputError(problem);
  const analysis = await analyze(design, signal);
  const leading = METHOD_KEYS.filter((key) => CARDS[key].role === 'standard')
    .map((key) => analysis[key])
    .find((result) => result.status === 'ok');
  const layup = resolveLayup(design);
  const steps = leadingSteps(leading ?? (await shortRun(layup, signal)));
  if (layup.beams <= DEFAULT_BEAMS) simulateAhead(design);
  return { steps, rough: !leading };
}

/** `edit` must keep its identity while it stays the same. */
export function usePreview(edit: ZoneEdit): Slot<Preview> {
  const design = useDesign();
  return useJob(async (signal) => previewOf(withZoneEdit(design, edit), signal), [design, edit]);
}

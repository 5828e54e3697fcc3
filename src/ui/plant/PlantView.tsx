import { lazy, Suspense, type ReactNode } from 'react';
import { useRoute } from '../../state/route';
import { Page } from '../controls/Page';
import { Progress } from '../controls/Progress';
import { MakeStep } from './make/MakeStep';
import { PlanStep } from './plan/PlanStep';

const SortStep = lazy(async () => ({ default: (await import('./sort/SortStep')).SortStep }));

/** In the order of the work: sort, plan, make. */
const STEPS = [
  { route: 'sort', label: '1. Sort', Component: SortStep },
  { route: 'plan', label: '2. Plan', Component: PlanStep },
  { route: 'make', label: '3. Make', Component: MakeStep },
] as const;

export function PlantView(): ReactNode {
  const [, route = 'plan'] = useRoute();
  const step = STEPS.find((one) => one.route === route) ?? STEPS[0];
  return (
    <Page title="Plant" tabsLabel="Steps" tabs={STEPS} open={step.route}>
      <Suspense fallback={<Progress label="Loading" />}>
        <step.Component />
      </Suspense>
    </Page>
  );
}

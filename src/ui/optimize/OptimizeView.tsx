import type { ReactNode } from 'react';
import { useStockedDesign } from '../../state/optimize/stock';
import { useRoute } from '../../state/route';
import { Page } from '../controls/Page';
import { Progress } from '../controls/Progress';
import { CheapestPage } from './cheapest/CheapestPage';
import { ComparePage } from './compare/ComparePage';
import { SeriesPage } from './series/SeriesPage';

const PAGES = [
  { route: 'cheapest', label: 'Cheapest layup', Component: CheapestPage },
  { route: 'series', label: 'Depth series', Component: SeriesPage },
  { route: 'compare', label: 'Compare', Component: ComparePage },
] as const;

export function OptimizeView(): ReactNode {
  const [, route] = useRoute();
  const design = useStockedDesign();
  const page = PAGES.find((one) => one.route === route) ?? PAGES[0];
  return (
    <Page title="Optimize" tabs={PAGES} open={page.route}>
      {design ? <page.Component design={design} /> : <Progress label="Reading the design" />}
    </Page>
  );
}

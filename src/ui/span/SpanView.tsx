import type { ReactNode } from 'react';
import { retryResults, useAnalysis } from '../../state/results';
import { useRoute } from '../../state/route';
import { useLoading } from '../../state/span/loads';
import { Page } from '../controls/Page';
import { SlotStatus } from '../controls/SlotStatus';
import { CheckPage } from './CheckPage';
import { DatasheetPage } from './DatasheetPage';
import styles from './span.module.css';
import { TablePage } from './TablePage';

const PAGES = [
  { route: 'check', label: 'Check', Component: CheckPage },
  { route: 'table', label: 'Span table', Component: TablePage },
  { route: 'datasheet', label: 'Datasheet and IFC', Component: DatasheetPage },
] as const;

export function SpanView(): ReactNode {
  const [, route] = useRoute();
  const loading = useLoading();
  const analysis = useAnalysis();
  const page = PAGES.find((one) => one.route === route) ?? PAGES[0];
  return (
    <Page
      title="Will it span?"
      tabsLabel="Span"
      tabs={PAGES}
      open={page.route}
      className={styles.view}
    >
      {loading ? (
        <page.Component loading={loading} />
      ) : (
        <SlotStatus label="Reading the design" slot={{ ...analysis, retry: retryResults }} />
      )}
    </Page>
  );
}

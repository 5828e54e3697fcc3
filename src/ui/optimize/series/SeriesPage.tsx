import type { ReactNode } from 'react';
import { useRule, useSeries, useSeriesKind } from '../../../state/optimize/series';
import type { StockedDesign } from '../../../state/optimize/stock';
import { Card } from '../../controls/Card';
import { JobResults } from '../JobResults';
import styles from '../optimize.module.css';
import { StockCard } from '../StockCard';
import { TargetCard } from '../TargetCard';
import { Unpriced } from '../Unpriced';
import { RuleCard } from './RuleCard';
import { SeriesChart } from './SeriesChart';
import { SeriesTable } from './SeriesTable';
import { WholeRange } from './WholeRange';

export function SeriesPage({ design }: { readonly design: StockedDesign }): ReactNode {
  const { kind } = useSeriesKind();
  const editor = useRule(design);
  const slot = useSeries(design, editor.rule);
  return (
    <div className={styles.columns}>
      <div className="stack">
        <RuleCard design={design} editor={editor} />
        {kind === 'cheapest' && <TargetCard design={design} />}
        <StockCard design={design} />
      </div>
      <JobResults label="Working through the depths" testId="result-series" slot={slot}>
        {(series) => (
          <>
            <WholeRange series={series} />
            <Unpriced
              design={design}
              unpriced={series.rows.flatMap((row) => row.unpriced)}
              from={[design]}
            />
            {series.governing.length > 0 && (
              <Card>
                <SeriesChart series={series} />
              </Card>
            )}
            <SeriesTable series={series} />
          </>
        )}
      </JobResults>
    </div>
  );
}

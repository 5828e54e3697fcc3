import type { ReactNode } from 'react';
import { useCheapest } from '../../../state/optimize/cheapest';
import type { StockedDesign } from '../../../state/optimize/stock';
import { Card } from '../../controls/Card';
import { JobResults } from '../JobResults';
import styles from '../optimize.module.css';
import { StockCard } from '../StockCard';
import { TargetCard } from '../TargetCard';
import { Answers } from './Answers';
import { TradeOffChart } from './TradeOffChart';

export function CheapestPage({ design }: { readonly design: StockedDesign }): ReactNode {
  const slot = useCheapest(design);
  return (
    <div className={styles.columns}>
      <div className="stack">
        <TargetCard design={design} sized />
        <StockCard design={design} />
      </div>
      <JobResults label="Searching" testId="result-cheapest" slot={slot}>
        {(search) => (
          <>
            <Answers search={search} design={design} />
            {search.tradeOff && search.tradeOff.efficient.length > 0 && (
              <Card>
                <TradeOffChart search={search} tradeOff={search.tradeOff} />
              </Card>
            )}
          </>
        )}
      </JobResults>
    </div>
  );
}

import { useMemo, type ReactNode } from 'react';
import type { Optimization } from '../../../optimizer/optimize';
import type { TableRows } from '../../../files/table-writer';
import { amount, formatNumber, listOf } from '../../../core/format';
import { resolveLayup } from '../../../core/layup';
import type { UnitSystem } from '../../../core/units';
import { BIAS_RANGE } from '../../../models/beam-test/bias';
import type { Search } from '../../../state/optimize/cheapest';
import { compareAnswers } from '../../../state/optimize/compare';
import { editSettings, type StockedDesign } from '../../../state/optimize/stock';
import { sharedRun, useStrengthTests } from '../../../state/optimize/strength-tests';
import { useUnits } from '../../../state/settings';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { plainText } from '../../controls/RichText';
import { Term } from '../../controls/Term';
import { SlotStatus } from '../../controls/SlotStatus';
import { TableMenu } from '../../export/TableMenu';
import { costLabel, exported, heading, zoneTexts } from '../text';
import { Unpriced } from '../Unpriced';
import styles from './cheapest.module.css';
import { hasExamplePrice, LayupRow } from './LayupRow';

function tableOf(
  answers: Optimization['shortlist'],
  symbol: string,
  units: UnitSystem,
  withCosts: boolean,
): TableRows {
  const costs = <Cell,>(...cells: Cell[]): Cell[] => (withCosts ? cells : []);
  return [
    [
      'Layup, from the bottom',
      'Meets the target',
      'Class',
      heading(symbol, 'stress', units),
      'Margin (%)',
      'Margin in',
      ...costs(
        costLabel(
          answers.some(({ design }) => hasExamplePrice(design)),
          units,
        ),
        'Saving (%)',
      ),
      'Rests on an estimate',
    ],
    ...answers.map((answer) => [
      zoneTexts(answer.design).join(', '),
      answer.meets ? 'yes' : 'no',
      answer.earns,
      exported(answer.strength, 'stress', units),
      exported(answer.margin, 'share', units),
      plainText(answer.tightest.symbol),
      ...costs(
        exported(answer.cost, 'volumePrice', units),
        exported(answer.saving, 'share', units),
      ),
      answer.estimated ? 'yes' : 'no',
    ]),
  ];
}

/** Says which answers earn the class with less than its figures, and offers those that do not. */
function NothingToSpare({ search, design }: Props): ReactNode {
  const { shortlist } = search.optimization;
  const short = shortlist.filter(({ margin }) => margin < -1e-9);
  if (short.length === 0) return null;
  const numbers = listOf(short.map((answer) => String(shortlist.indexOf(answer) + 1)));
  const means = new Set(
    short.map(({ tabulated }) => (tabulated ? 'by the standard’s table' : 'by rounding up')),
  );
  const forbid = (): void =>
    editSettings(design, { target: { ...design.optimize.target, margin: 0 } });
  return (
    <Callout>
      {short.length === 1 ? `Layup ${numbers} earns` : `Layups ${numbers} earn`} the class only{' '}
      {[...means].join(' or ')}. That counts, but leaves nothing to spare.{' '}
      <Button variant="link" onClick={forbid}>
        Only layups that meet every figure
      </Button>
    </Callout>
  );
}

interface Props {
  readonly search: Search;
  readonly design: StockedDesign;
}

export function Answers({ search, design }: Props): ReactNode {
  const { optimization, design: searched } = search;
  const { shortlist, nearest, shortfall, excluded, current, laminations } = optimization;
  const units = useUnits();
  const answers = useMemo(() => (nearest ? [nearest] : shortlist), [nearest, shortlist]);
  const designs = useMemo(
    () => [...answers.map((one) => one.design), searched],
    [answers, searched],
  );
  const tests = useStrengthTests(designs, searched);
  const outcomes = tests.stale ? [] : (tests.value ?? []);
  const { beams, seed } = sharedRun(searched);
  const met = shortlist.length > 0;
  const actions = (
    <span className="row">
      {met && <Button onClick={compareAnswers}>Compare</Button>}
      <TableMenu
        name="Cheapest layups"
        rows={(withCosts) => tableOf(answers, optimization.strengthSymbol, units, withCosts)}
        hasCosts
      />
    </span>
  );
  const size = `${laminations} laminations of ${amount(searched.laminationThickness, 'length')}`;
  const [best, ...others] = answers.map((answer, index) => (
    <LayupRow
      key={index}
      name={met ? `Layup ${index + 1}` : 'Nearest'}
      optimization={optimization}
      layup={answer}
      rating={answer}
      outcome={outcomes[index] ?? 'pending'}
      best={met && index === 0}
    />
  ));
  return (
    <Card title={met ? `Cheapest layup in ${size}` : 'No layup meets the target'} actions={actions}>
      {!met && <Callout tone="warning">{shortfall.join(' ')}</Callout>}
      {excluded.map(({ row, reason }) => (
        <Callout
          key={row}
          tone="warning"
        >{`${searched.optimize?.stock[row]?.grade} is left out. ${reason}`}</Callout>
      ))}
      {optimization.cutShort && (
        <Callout>
          There are too many layups to rule out all others, so a slightly cheaper one may exist.
          Fewer grades in stock make the search exact.
        </Callout>
      )}
      <NothingToSpare search={search} design={design} />
      <ul className={styles.list}>
        {best}
        <LayupRow
          name="Your design"
          optimization={optimization}
          layup={{ design: searched, cost: current.cost }}
          rating={current.rating}
          outcome={outcomes[answers.length] ?? 'pending'}
        />
      </ul>
      {others.length > 0 && (
        <details>
          <summary>{others.length} more, each without one of the grades above it</summary>
          <ul className={styles.list}>{others}</ul>
        </details>
      )}
      {optimization.remark && <Callout>{optimization.remark}</Callout>}
      {resolveLayup(searched).reinforced && (
        <Callout>The search covers timber alone, so its layups have no reinforcement.</Callout>
      )}
      <Unpriced design={design} unpriced={current.unpriced} from={[searched]} />
      <SlotStatus label="Virtual test" slot={tests} />
      <p className="muted small">
        <Term
          means={`It breaks ${formatNumber(beams, 0)} beams of each layup, on the same random numbers (seed ${seed}). It is a model, so it can suggest another class than the standard gives.`}
        >
          The virtual test
        </Term>{' '}
        runs {BIAS_RANGE} above real tests.
      </p>
    </Card>
  );
}

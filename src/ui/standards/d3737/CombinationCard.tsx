import { useMemo, type ReactNode } from 'react';
import { formatPercent } from '../../../core/format';
import { unitOf } from '../../../core/units';
import {
  COMPARED,
  describeCombination,
  type Difference,
} from '../../../standards/d3737/compare-combination';
import type { Combination } from '../../../standards/d3737/tables/combinations';
import { aimAt } from '../../../state/optimize/stock';
import { hrefOf, navigate } from '../../../state/route';
import { useUnits } from '../../../state/settings';
import type { Comparison } from '../../../state/standards/d3737/combinations';
import { Amount } from '../../controls/Amount';
import { Badge } from '../../controls/Badge';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { DataTable, type Column } from '../../controls/DataTable';
import { RichText } from '../../controls/RichText';

function excessCell({ excess }: Difference): ReactNode {
  if (excess === undefined) return null;
  if (excess === 0) return <span className="muted">same</span>;
  return excess > 0 ? (
    `+${formatPercent(excess)}`
  ) : (
    <Badge tone="warning">−{formatPercent(-excess)}</Badge>
  );
}

function PropertyName({ label, symbol, quantity }: Difference): ReactNode {
  return (
    <>
      <RichText text={`${label} ${symbol}`} />{' '}
      <span className="muted small">{unitOf(quantity, useUnits()).label}</span>
    </>
  );
}

const PUBLISHED: readonly Column<Difference>[] = [
  { header: 'Property', cell: (row) => <PropertyName {...row} /> },
  {
    header: 'Published',
    numeric: true,
    cell: ({ published, quantity }) => <Amount value={published} quantity={quantity} bare />,
  },
];

const WITH_OWN: readonly Column<Difference>[] = [
  ...PUBLISHED,
  {
    header: 'Yours',
    numeric: true,
    cell: ({ own, quantity }) =>
      own === undefined ? 'no input' : <Amount value={own} quantity={quantity} bare />,
  },
  { header: 'Gap', numeric: true, cell: excessCell },
];

interface Props {
  readonly combination: Combination;
  readonly comparison?: Comparison;
}

/** All values of one combination, beside those of the open design if it has any. */
export function CombinationCard({ combination, comparison }: Props): ReactNode {
  const { name, values } = combination;
  const published = useMemo(
    () => COMPARED.map((one) => ({ ...one, published: values[one.key] })),
    [values],
  );
  const aim = (): void => {
    aimAt(name, values.FbxNegative === values.Fbx);
    navigate('optimize');
  };
  const nearest = comparison?.isNearest ? (
    <Badge tone="accent">nearest to your layup</Badge>
  ) : (
    comparison && (
      <a className="small" href={hrefOf('grades', 'combinations')}>
        Back to the nearest
      </a>
    )
  );
  return (
    <Card
      title={name}
      actions={nearest}
      aria-label="The chosen combination"
      className={comparison?.stale ? 'stale' : undefined}
    >
      <p role="status">
        <span className="muted">{describeCombination(combination)}.</span> {comparison?.verdict}
      </p>
      <DataTable
        label={`Values of ${name}`}
        rows={comparison?.differences ?? published}
        columns={comparison ? WITH_OWN : PUBLISHED}
      />
      {comparison && (
        <div>
          <Button onClick={aim}>Find a layup with these values</Button>
        </div>
      )}
      <p className="muted small">
        {comparison
          ? 'Yours are calculated by ASTM D3737 for this one depth, and rounded. Equal values do not make a layup this combination.'
          : 'Open a North American layup to see it beside these values.'}
      </p>
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { Design } from '../../core/design';
import { listOf } from '../../core/format';
import { isReinforcement } from '../../core/grade';
import { addToStock, type StockedDesign } from '../../state/optimize/stock';
import { Callout } from '../controls/Callout';

interface Props {
  readonly design: StockedDesign;
  /** Grade ids. */
  readonly unpriced: readonly string[];
  /** The designs that define them. */
  readonly from: readonly Design[];
}

/** Names the grades for want of which a layup has no cost, and offers to stock them. */
export function Unpriced({ design, unpriced, from }: Props): ReactNode {
  const ids = [...new Set(unpriced)];
  if (ids.length === 0) return null;
  const defined = from.flatMap(({ grades }) => grades);
  const timber = ids
    .flatMap((id) => defined.find((grade) => grade.id === id) ?? [])
    .filter((grade) => !isReinforcement(grade));
  return (
    <>
      {timber.length > 0 && (
        <Callout link={{ label: 'Add to stock', run: () => addToStock(design, timber) }}>
          The stock has no price for {listOf(timber.map(({ id }) => id))}, so a layup with{' '}
          {timber.length > 1 ? 'them' : 'it'} has no cost.
        </Callout>
      )}
      {timber.length < ids.length && (
        <Callout>The stock prices timber alone, so a reinforced layup has no cost.</Callout>
      )}
    </>
  );
}

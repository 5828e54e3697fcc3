import type { ReactNode } from 'react';
import {
  drawsOnPlant,
  giveStockToPlant,
  takePlantStock,
  type StockedDesign,
} from '../../state/optimize/stock';
import { hasOwnPrices, usePlant } from '../../state/plant/store';
import { hrefOf } from '../../state/route';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';

/** Says whose stock this is, and offers to share one list between the plant and its designs. */
export function StockSource({ design }: { readonly design: StockedDesign }): ReactNode {
  const plant = usePlant();
  if (drawsOnPlant(design)) {
    return (
      <Callout>
        This is <a href={hrefOf('plant', 'plan')}>your plant’s stock</a>. A change here gives this
        design its own copy.
      </Callout>
    );
  }
  if (hasOwnPrices(plant)) {
    return (
      <Button variant="link" onClick={() => takePlantStock(design)}>
        Use the plant’s stock instead
      </Button>
    );
  }
  if (design.optimize.stock.every((item) => item.examplePrice)) return null;
  return (
    <Button variant="link" onClick={() => giveStockToPlant(design)}>
      Make this the plant’s stock, for every design
    </Button>
  );
}

import type { ReactNode } from 'react';
import type { StockItem } from '../../core/optimize-settings';
import { Menu } from '../controls/Menu';

interface Props {
  readonly item: StockItem;
  readonly name: string;
  readonly set: (key: 'price' | 'fingerJointStrength') => (value?: number | null) => void;
  readonly remove: () => void;
}

/** For a row of a design's stock or of the plant's. */
export function StockMenu({ item, name, set, remove }: Props): ReactNode {
  const jointless = item.fingerJointStrength === null;
  const items = [
    {
      label: 'This is my price',
      disabled: !item.examplePrice,
      onSelect: () => set('price')(item.price),
    },
    {
      label: jointless ? 'Use the grade’s finger joints' : 'No finger joints',
      onSelect: () => set('fingerJointStrength')(jointless ? undefined : null),
    },
    { label: 'Remove', separated: true, onSelect: remove },
  ];
  return <Menu label={`More for ${name}`} icon="more" variant="quiet" items={items} />;
}

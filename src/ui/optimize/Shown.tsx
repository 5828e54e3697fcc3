import type { ReactNode } from 'react';
import type { Quantity } from '../../core/units';
import { Amount } from '../controls/Amount';
import { EstimateFlag } from '../working/StepValue';
import { formatPrice } from './text';

interface Props {
  /** `null`: no class is earned. `undefined`: the value does not apply. */
  readonly value: number | string | null | undefined;
  readonly quantity: Quantity | 'price';
  readonly estimated?: boolean;
  /** Without the unit, where a heading gives it. */
  readonly bare?: boolean;
}

/** A number, a price or a class, flagged if it rests on an estimate. */
export function Shown({ value, quantity, estimated, bare }: Props): ReactNode {
  if (value === undefined) return <span className="muted">n/a</span>;
  let shown: ReactNode = value ?? 'No class';
  if (typeof value === 'number') {
    shown =
      quantity === 'price' ? (
        formatPrice(value)
      ) : (
        <Amount value={value} quantity={quantity} bare={bare} />
      );
  }
  return (
    <span className="nowrap">
      {estimated && <EstimateFlag />}
      {shown}
    </span>
  );
}

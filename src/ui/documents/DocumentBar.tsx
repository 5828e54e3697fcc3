import type { ReactNode } from 'react';
import { titleOf } from '../../catalog/matching';
import { useDesign } from '../../state/design';

export function DocumentBar(): ReactNode {
  return <span className="muted">{titleOf(useDesign())}</span>;
}

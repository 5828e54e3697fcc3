import type { ReactNode } from 'react';

export function DocumentActions(): ReactNode {
  return <input type="file" hidden data-testid="open-design" />;
}

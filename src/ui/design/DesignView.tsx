import type { ComponentType, ReactNode } from 'react';

const [Results = () => null] = Object.values(
  import.meta.glob<ComponentType>('../results/ResultsPanel.tsx', {
    eager: true,
    import: 'ResultsPanel',
  }),
);

export function DesignView(): ReactNode {
  return (
    <div style={{ maxWidth: 350, margin: '12px 12px 12px auto' }}>
      <Results />
    </div>
  );
}

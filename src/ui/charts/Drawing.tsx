import type { ReactNode } from 'react';
import { useSize } from './use-size';

interface Props {
  /** What it shows, for someone who cannot see it. */
  readonly label: string;
  readonly height: number;
  /** Set where marks can be focused. */
  readonly interactive?: boolean;
  /** Given the width in pixels, so that text keeps its size on any screen. */
  readonly children: (width: number) => ReactNode;
  /** A control that lies over the drawing. */
  readonly overlay?: (width: number) => ReactNode;
}

/** An SVG as wide as its parent. */
export function Drawing({ label, height, interactive, children, overlay }: Props): ReactNode {
  const [ref, { width }] = useSize();
  return (
    <div ref={ref} style={{ position: 'relative', height, contain: 'inline-size' }}>
      {width > 0 && (
        <svg
          width="100%"
          height={height}
          viewBox={`0 0 ${width} ${height}`}
          role={interactive ? 'group' : 'img'}
          style={{ display: 'block' }}
          aria-label={label}
        >
          {children(width)}
        </svg>
      )}
      {overlay?.(width)}
    </div>
  );
}

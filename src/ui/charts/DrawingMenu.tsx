import type { ReactNode, RefObject } from 'react';
import { attempt } from '../../state/notices';
import { Menu } from '../controls/Menu';

interface Props {
  /** Holds the drawing: its first SVG that has a role. */
  readonly within: RefObject<HTMLElement | null>;
  readonly name: string;
}

export function DrawingMenu({ within, name }: Props): ReactNode {
  const save = async (format: 'svg' | 'png'): Promise<void> => {
    const svg = within.current?.querySelector<SVGSVGElement>('svg[role]');
    if (!svg) throw new Error('It is not drawn yet.');
    await (await import('../export/drawing')).saveDrawing(svg, name, format);
  };
  const items = (['svg', 'png'] as const).map((format) => ({
    label: `Save as ${format.toUpperCase()}`,
    onSelect: () => attempt('The drawing was not saved.', () => save(format)),
  }));
  return (
    <Menu
      label={`Save the drawing: ${name}`}
      icon="download"
      variant="quiet"
      className="screen-only"
      items={items}
    />
  );
}

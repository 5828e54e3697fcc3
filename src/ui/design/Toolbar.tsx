import type { ReactNode } from 'react';
import { DESIGN_FIELDS } from '../../core/design';
import { flip } from '../../registry/edits';
import { withValueAt } from '../../core/field';
import { editableText } from '../../core/parse-quantity';
import { beginGesture, editDesign, endGesture, useLayup } from '../../state/design';
import { selectZone, setLaminations, setMirror, useEditor } from '../../state/editor';
import { announce } from '../../state/notices';
import { LAMINATIONS } from '../../state/ranges';
import { useUnits } from '../../state/settings';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { NumberInput } from '../controls/NumberInput';
import { DepthInput } from './DepthInput';
import styles from './design.module.css';

function set(path: string, value: number | undefined): void {
  editDesign((design) => withValueAt(design, path, value));
}

function turnOver(): void {
  selectZone(undefined);
  editDesign(flip);
  announce('The beam is turned upside down.');
}

/** Values applied while typing make one undo step, up to Enter or leaving the field. */
function Typing({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div
      role="presentation"
      onInput={beginGesture}
      onBlur={endGesture}
      onKeyDown={(event) => event.key === 'Enter' && endGesture()}
    >
      {children}
    </div>
  );
}

const sized = { live: true, digits: 5 };

function MainSizes(): ReactNode {
  const { design, laminations } = useLayup();
  return (
    <>
      <Typing>
        <NumberInput
          {...sized}
          label="Width"
          testId="width"
          range={DESIGN_FIELDS.width}
          value={design.width}
          onChange={(value) => set('width', value)}
        />
      </Typing>
      <Typing>
        <DepthInput live />
      </Typing>
      <NumberInput
        label="Laminations"
        digits={3}
        range={LAMINATIONS}
        value={laminations}
        onChange={setLaminations}
      />
    </>
  );
}

function OtherControls(): ReactNode {
  const units = useUnits();
  const { design, span } = useLayup();
  return (
    <>
      <Typing>
        <NumberInput
          {...sized}
          label="Thickness"
          testId="lamination-thickness"
          range={DESIGN_FIELDS.laminationThickness}
          value={design.laminationThickness}
          onChange={(value) => set('laminationThickness', value)}
        />
      </Typing>
      <Typing>
        <NumberInput
          {...sized}
          label={design.span === undefined ? 'Span (18 × depth)' : 'Span'}
          range={DESIGN_FIELDS.span}
          value={design.span}
          placeholder={editableText(span, 'span', units)}
          onChange={(value) => set('span', value)}
          onClear={() => set('span', undefined)}
        />
      </Typing>
    </>
  );
}

/** A phone shows its two parts apart, so that the sizes are on the first screen. */
export function Toolbar({ part }: { readonly part?: 'sizes' | 'rest' }): ReactNode {
  return (
    <div className={styles.toolbar}>
      {part !== 'rest' && <MainSizes />}
      {part !== 'sizes' && <OtherControls />}
    </div>
  );
}

export function Symmetry(): ReactNode {
  const mirror = useEditor((editor) => editor.mirror);
  return (
    <div className={styles.symmetry}>
      <span title="Copies the bottom half to the top, and makes every edit at both faces">
        <Checkbox label="Mirror" checked={mirror} onChange={setMirror} />
      </span>
      <Button icon="flip" title="Turn the beam upside down" onClick={turnOver}>
        Flip
      </Button>
    </div>
  );
}

import { useState, type ReactNode } from 'react';
import { titleOf } from '../../state/title';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { useDesignToSave } from './downloads';
import { downloadAsChosen, PriceChoice } from './PriceChoice';

/** Asks whether a design's prices go into its file. */
export function SaveDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { design } = useDesignToSave();
  const [withPrices, setWithPrices] = useState(false);
  if (!design) return null;
  const save = (): void => {
    downloadAsChosen(design, withPrices);
    onClose();
  };
  return (
    <Dialog title="Save as a file" onClose={onClose}>
      <p>
        “{titleOf(design)}” holds your prices. Leave them out of a file for a customer, and include
        them in a copy for yourself.
      </p>
      <PriceChoice checked={withPrices} onChange={setWithPrices} />
      <div>
        <Button variant="primary" icon="download" onClick={save}>
          {withPrices ? 'Save with prices' : 'Save without prices'}
        </Button>
      </div>
    </Dialog>
  );
}

import { useRef, useState, type ReactNode } from 'react';
import { writeShareLink } from '../../files/share-link';
import { formatNumber } from '../../model/format';
import { useDesign } from '../../state/design';
import { useJob } from '../../state/jobs';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Checkbox } from '../controls/Checkbox';
import { Dialog } from '../controls/Dialog';
import { SlotStatus } from '../controls/SlotStatus';
import { TextInput } from '../controls/TextInput';

/** Some mail and chat programs cut a longer link. */
const SAFE_LENGTH = 8000;
const THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const design = useDesign();
  const [withPrices, setWithPrices] = useState(false);
  const [copy, setCopy] = useState<{ readonly link: string; readonly done: boolean }>();
  const field = useRef<HTMLInputElement>(null);
  const fragment = useJob(() => writeShareLink(design, withPrices), [design, withPrices]);
  // Never the earlier link, which may hold prices that were just switched off.
  const ready = fragment.state === 'done' ? fragment.value : undefined;
  const link = ready ? location.origin + location.pathname + ready : '';

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopy({ link, done: true });
    } catch {
      field.current?.focus();
      setCopy({ link, done: false });
    }
  }

  return (
    <Dialog title="Share this design" onClose={onClose}>
      <div className="stack">
        <p>
          The link holds the design as it is now, with the grades that it uses. Nothing is uploaded.
          Whoever opens it gets a copy of their own.
        </p>
        {design.optimize && (
          <Checkbox
            label="Include my stock, prices and target"
            checked={withPrices}
            onChange={setWithPrices}
          />
        )}
        <TextInput
          ref={field}
          label="Link"
          value={link}
          readOnly
          onChange={() => {}}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        {fragment.state === 'error' && <SlotStatus slot={fragment} label="The link" />}
        <div className="row">
          <Button variant="primary" icon="copy" disabled={!link} onClick={() => void copyLink()}>
            Copy link
          </Button>
          <span role="status" className="muted">
            {copy?.link === link &&
              (copy.done ? 'Copied.' : 'The browser refused. Copy the selected link yourself.')}
          </span>
        </div>
        {link.length > SAFE_LENGTH && (
          <Callout tone="warning">
            {`At ${formatNumber(link.length, 0)} characters, this link may be cut by mail and chat programs. A design file is safer: File, Save as a file.`}
          </Callout>
        )}
        {THIS_COMPUTER.test(location.hostname) && (
          <Callout>
            The app is running on this computer, so the link opens only where it runs at the same
            address. To reach anyone else, send a design file or put the app on a web host.
          </Callout>
        )}
      </div>
    </Dialog>
  );
}

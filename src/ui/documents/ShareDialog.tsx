import { useRef, useState, type ReactNode } from 'react';
import { MAX_LINK_LENGTH, writeShareLink } from '../../files/share-link';
import { formatNumber } from '../../core/format';
import { useDesign } from '../../state/design';
import { useJob } from '../../state/jobs';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { SlotStatus } from '../controls/SlotStatus';
import { TextInput } from '../controls/TextInput';
import { downloadAsChosen, PriceChoice } from './PriceChoice';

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
  const address = ready ? location.origin + location.pathname + ready : '';
  const tooLong = address.length > MAX_LINK_LENGTH;
  const link = tooLong ? '' : address;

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
      {tooLong ? (
        <p>
          This design is too large for a link: browsers may not open one of{' '}
          {formatNumber(address.length, 0)} characters. Send it as a file instead.
        </p>
      ) : (
        <p>
          The link holds the design as it is now, with the grades that it uses. Nothing is uploaded.
          Whoever opens it gets a copy of their own.
          {!design.optimize && ' It holds no prices.'}
        </p>
      )}
      {design.optimize && <PriceChoice checked={withPrices} onChange={setWithPrices} />}
      {!tooLong && (
        <TextInput
          ref={field}
          label="Link"
          value={link}
          readOnly
          onChange={() => {}}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      {fragment.state === 'error' && <SlotStatus slot={fragment} label="The link" />}
      <div className="row">
        {!tooLong && (
          <Button variant="primary" icon="copy" disabled={!link} onClick={() => void copyLink()}>
            Copy link
          </Button>
        )}
        <Button
          variant={tooLong ? 'primary' : undefined}
          icon="download"
          onClick={() => downloadAsChosen(design, withPrices)}
        >
          Save as a file
        </Button>
        <span role="status" className="muted">
          {copy?.link === link &&
            (copy.done ? 'Copied.' : 'The browser refused. Copy the selected link yourself.')}
        </span>
      </div>
      {link.length > SAFE_LENGTH && (
        <Callout tone="warning">
          {`At ${formatNumber(link.length, 0)} characters, this link may be cut by mail and chat programs. A file is safer.`}
        </Callout>
      )}
      {!tooLong && THIS_COMPUTER.test(location.hostname) && (
        <Callout>
          The app is running on this computer, so the link opens only where it runs at the same
          address. To reach anyone else, send a file or put the app on a web host.
        </Callout>
      )}
    </Dialog>
  );
}

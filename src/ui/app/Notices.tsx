import { useEffect, type ReactNode } from 'react';
import { dismiss, useNotices, type Notice } from '../../state/notices';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { plainText } from '../controls/RichText';
import styles from './app.module.css';

const INFO_SHOWN_MS = 8000;

function Shown({ notice }: { readonly notice: Notice & { readonly id: string } }): ReactNode {
  const { id, tone, text, action, lasting } = notice;
  useEffect(() => {
    if (notice.tone !== 'info' || notice.lasting) return undefined;
    const timer = setTimeout(() => dismiss(notice.id), INFO_SHOWN_MS * (notice.action ? 2 : 1));
    return () => clearTimeout(timer);
  }, [notice]);
  const act = (): void => {
    if (!lasting) dismiss(id);
    action?.run();
  };
  const buttons = (
    <>
      {action && (
        <Button variant="link" onClick={act}>
          {action.label}
        </Button>
      )}
      {!lasting && (
        <Button
          variant="link"
          icon="close"
          aria-label="Dismiss"
          className={styles.dismiss}
          onClick={() => dismiss(id)}
        />
      )}
    </>
  );
  return (
    <div className={styles.notice} role={tone === 'warning' ? 'alert' : undefined}>
      <Callout tone={tone} action={buttons}>
        {text}
      </Callout>
    </div>
  );
}

export function Notices(): ReactNode {
  const { shown, announcement } = useNotices();
  const list = (lasting: boolean): ReactNode =>
    shown
      .filter((notice) => (notice.lasting ?? false) === lasting)
      .map((notice) => <Shown key={notice.id} notice={notice} />);
  return (
    <div className="screen-only" aria-live="polite">
      <div className={styles.banners}>{list(true)}</div>
      <div className={styles.toasts}>{list(false)}</div>
      <div className="visually-hidden" role="status">
        {plainText(announcement)}
      </div>
    </div>
  );
}

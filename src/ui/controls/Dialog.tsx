import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button';
import { classes } from './classes';
import styles from './overlays.module.css';
import { RichText } from './RichText';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly wide?: boolean;
  /** Beside the title. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** Modal while it is mounted. Focus returns to where it was. */
export function Dialog({ title, onClose, wide, actions, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    ref.current?.setAttribute('closedby', 'any');
    if (!ref.current?.open) ref.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog
      ref={ref}
      className={classes(styles.dialog, wide && styles.wide)}
      aria-labelledby={titleId}
      onClose={(event) => event.target === ref.current && onClose()}
    >
      <div className={styles.dialogHead}>
        <h2 id={titleId}>
          <RichText text={title} />
        </h2>
        {actions}
        <Button variant="quiet" icon="close" aria-label="Close" onClick={onClose} />
      </div>
      <div className={styles.dialogBody}>{children}</div>
    </dialog>
  );
}

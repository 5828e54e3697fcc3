import { Suspense, useEffect, type ReactNode } from 'react';
import { useRoute } from '../../state/route';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { leaveFieldOnClick } from '../controls/leave-field';
import { Progress } from '../controls/Progress';
import styles from './app.module.css';
import { Header } from './Header';
import { Notices } from './Notices';
import { useUndoKeys } from './use-undo-keys';
import { viewAt } from './views';

export function App(): ReactNode {
  const view = viewAt(useRoute()[0]);
  useUndoKeys();
  useEffect(leaveFieldOnClick, []);
  useEffect(() => {
    document.title = `${view.title} · Glulam Layup`;
    scrollTo(0, 0);
  }, [view]);
  const loading = (
    <div className={styles.loading}>
      <Progress label={`Loading ${view.title}`} />
    </div>
  );
  return (
    <>
      <Header current={view} />
      <Notices />
      <main>
        <ErrorBoundary key={view.route} part={`The ${view.title} view`}>
          <Suspense fallback={loading}>
            <view.Component />
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}

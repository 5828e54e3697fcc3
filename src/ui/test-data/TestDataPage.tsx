import type { ReactNode } from 'react';
import { GRADE_KINDS, TEST_KINDS, VERDICT_KINDS } from '../../test-data/kinds';
import type { TestKinds } from '../../core/contracts/test-kind';
import { hrefOf, useRoute } from '../../state/route';
import { RichText } from '../controls/RichText';
import { ImportPage } from './ImportPage';
import styles from './test-data.module.css';

interface ListProps {
  readonly title: string;
  readonly kinds: TestKinds;
}

function KindList({ title, kinds }: ListProps): ReactNode {
  return (
    <section className="stack">
      <h2>{title}</h2>
      <ul className={styles.kinds}>
        {Object.entries(kinds).map(([id, kind]) => (
          <li key={id}>
            <a href={hrefOf('grades', 'import', id)}>
              <strong>{kind.title}</strong>{' '}
              <RichText as="span" className="muted" text={kind.purpose} />
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function TestDataPage(): ReactNode {
  const [, , kind] = useRoute();
  if (kind && Object.hasOwn(TEST_KINDS, kind)) return <ImportPage key={kind} kind={kind} />;
  return (
    <div className={styles.menu}>
      <p className="muted">
        What did you test? Each import reads a CSV file, a workbook or pasted cells, and has an
        example to try. Your data stay in this browser.
      </p>
      <KindList title="From tests to a grade" kinds={GRADE_KINDS} />
      <KindList title="From tests to a verdict" kinds={VERDICT_KINDS} />
    </div>
  );
}

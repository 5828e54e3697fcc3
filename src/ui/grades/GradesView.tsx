import { lazy, Suspense, type ReactNode } from 'react';
import { useRoute } from '../../state/route';
import { Page } from '../controls/Page';
import { Progress } from '../controls/Progress';
import { GRADE_PAGES, REFERENCE_PAGES } from '../standards/on-demand';
import { GradeEditor } from './GradeEditor';
import { GradeLibrary } from './GradeLibrary';

const TestDataPage = lazy(async () => ({
  default: (await import('../test-data/TestDataPage')).TestDataPage,
}));

const PAGES = [...GRADE_PAGES, ...REFERENCE_PAGES];
const TABS = [{ label: 'Library' }, ...PAGES, { route: 'import', label: 'Test data' }];

export function GradesView(): ReactNode {
  const [, page, id, path] = useRoute();
  const ownPage = PAGES.find(({ route }) => route === page);
  const inLibrary = !ownPage && page !== 'import';
  const editing = page === 'edit' && id !== undefined;
  return (
    <Page title="Grades and tests" tabs={TABS} open={inLibrary ? undefined : page}>
      <Suspense fallback={<Progress label="Loading the page" />}>
        {editing && <GradeEditor key={id} id={id} path={path} />}
        {inLibrary && !editing && <GradeLibrary />}
        {ownPage && <ownPage.View />}
        {page === 'import' && <TestDataPage />}
      </Suspense>
    </Page>
  );
}

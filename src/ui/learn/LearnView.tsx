import type { ReactNode } from 'react';
import { Page } from '../controls/Page';
import { CausesPage } from './CausesPage';
import { JointsPage } from './JointsPage';
import { KnotsPage } from './KnotsPage';
import { LambdaPage } from './LambdaPage';
import { LaminatingPage } from './LaminatingPage';
import { ProvingPage } from './ProvingPage';
import { LESSONS, useLesson } from './lessons';
import { SizePage } from './SizePage';
import { ValidationPage } from './ValidationPage';

const PAGES = {
  laminating: LaminatingPage,
  causes: CausesPage,
  lambda: LambdaPage,
  joints: JointsPage,
  size: SizePage,
  knots: KnotsPage,
  validation: ValidationPage,
  proving: ProvingPage,
};

export function LearnView(): ReactNode {
  const { open } = useLesson();
  const Content = PAGES[open.route];
  return (
    <Page title="Learn" tabsLabel="Lessons" tabs={LESSONS} open={open.route}>
      <Content />
    </Page>
  );
}

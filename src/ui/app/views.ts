import { lazy, type ComponentType } from 'react';
import { DesignView } from '../design/DesignView';

export interface View {
  /** The first segment of its route. */
  readonly route: string;
  readonly title: string;
  readonly Component: ComponentType;
  /** It is reached by a button of its own, not by a tab. */
  readonly untabbed?: boolean;
}

const roots = import.meta.glob<Record<string, ComponentType>>(
  '../*/{VirtualTest,Optimize,Grades,Learn,Report}View.tsx',
);

function onDemand(route: string, title: string, name: string): View[] {
  const load = Object.entries(roots).find(([path]) => path.endsWith(`/${name}.tsx`))?.[1];
  if (!load) return [];
  const Component = lazy(async () => ({ default: (await load())[name] ?? DesignView }));
  return [{ route, title, Component, untabbed: route === 'report' }];
}

const DESIGN: View = { route: 'design', title: 'Design', Component: DesignView };

export const VIEWS: readonly View[] = [
  DESIGN,
  ...onDemand('test', 'Virtual test', 'VirtualTestView'),
  ...onDemand('optimize', 'Optimize', 'OptimizeView'),
  ...onDemand('grades', 'Grades and tests', 'GradesView'),
  ...onDemand('learn', 'Learn', 'LearnView'),
  ...onDemand('report', 'Report', 'ReportView'),
];

export function viewAt(route: string | undefined): View {
  return VIEWS.find((view) => view.route === route) ?? DESIGN;
}

import { lazy, type ReactElement } from 'react';
import { DotPanel } from '@/components/dot/dot-panel';
import { FilterPanel } from '@/components/filters/filter-panel';
import { Inspector } from '@/components/inspector/inspector';
import { PathConsole } from '@/components/paths/path-console';
import { ResultPanel } from '@/components/results/result-panel';
import { StylePanel } from '@/components/style/style-panel';
import { DataTable } from '@/components/tables/data-table';
import type { DrawerTab } from './drawer-store';

const ChartsPanel = lazy(() => import('@/components/charts/charts-panel'));
const ProgramPanel = lazy(() => import('@/components/programs/program-panel'));
const SqlPanel = lazy(() => import('@/components/sql/sql-panel'));

// Only the open tab is rendered, and it may be `lazy`.

export const SIDE_TABS = {
  Inspect: <Inspector />,
  Style: <StylePanel />,
  Filter: <FilterPanel />,
};

/** The drawer grows while it holds an element with `data-tall`. */
export const DRAWER_TABS: Record<DrawerTab, ReactElement> = {
  Nodes: <DataTable side="nodes" />,
  Edges: <DataTable side="edges" />,
  Charts: <ChartsPanel />,
  SQL: <SqlPanel />,
  Program: <ProgramPanel />,
  Result: <ResultPanel />,
  Paths: <PathConsole />,
  DOT: <DotPanel />,
};

export type SideTab = keyof typeof SIDE_TABS;

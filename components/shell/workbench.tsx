import { DotPanel } from '@/components/dot/dot-panel';
import { Inspector } from '@/components/inspector/inspector';
import { PathConsole } from '@/components/paths/path-console';
import { Picture } from '@/components/picture/picture';
import { ResultPanel } from '@/components/results/result-panel';
import { useRecipeSelection } from '@/components/state/selection';
import { useStore } from '@/components/state/store';
import { StepsPanel } from '@/components/steps/steps-panel';
import { StylePanel } from '@/components/style/style-panel';
import { DataTable } from '@/components/tables/data-table';
import { Tabs } from '@/components/ui/tabs';
import { useDrawer } from './drawer-store';
import { Header } from './header';
import { StatusBar } from './status-bar';

const SIDE_TABS = { Inspect: <Inspector />, Style: <StylePanel /> };
const DRAWER_TABS = {
  Nodes: <DataTable side="nodes" />,
  Edges: <DataTable side="edges" />,
  Result: <ResultPanel />,
  Paths: <PathConsole />,
  DOT: <DotPanel />,
};

function Results() {
  useRecipeSelection();
  const tab = useDrawer((drawer) => drawer.tab);
  return (
    <>
      <main className="flex min-w-0 flex-1 flex-col">
        <Picture />
        <section
          aria-label="Data"
          className="h-[clamp(11rem,28vh,22rem)] shrink-0 border-t has-data-tall:h-[56vh]"
        >
          <Tabs
            label="Tables"
            panels={DRAWER_TABS}
            open={tab}
            onOpen={(opened) => useDrawer.setState({ tab: opened })}
          />
        </section>
      </main>
      <aside aria-label="Details" className="w-72 shrink-0 border-l">
        <Tabs label="Details" panels={SIDE_TABS} />
      </aside>
    </>
  );
}

export default function Workbench() {
  const isHeadless = useStore((state) => state.isHeadless);
  return (
    <div className="flex h-dvh min-w-240 flex-col">
      <Header />
      <div className="flex min-h-0 flex-1">
        <StepsPanel />
        {!isHeadless && <Results />}
      </div>
      <StatusBar />
    </div>
  );
}

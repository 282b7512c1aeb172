import { Panel } from 'react-resizable-panels';
import { EditCommands } from '@/components/commands/picture-commands';
import { useCommands } from '@/components/commands/registry';
import { workbenchCommands } from '@/components/commands/workbench-commands';
import { EditDialogs } from '@/components/editing/dialogs';
import { useRecipeSelection } from '@/components/state/selection';
import { useStore } from '@/components/state/store';
import { useResultAnnouncements } from '@/components/steps/announce-results';
import { useIsNarrow } from '@/components/ui/use-narrow';
import { Divider, Dock, Docks } from './dock';
import { Header } from './header';
import { NarrowLayout } from './narrow-layout';
import { Data, Details, PicturePanel, Steps } from './panels';
import { StatusBar } from './status-bar';

function WideLayout() {
  return (
    <Docks orientation="horizontal" names={['steps', 'details']}>
      <Dock name="steps">
        <Steps />
      </Dock>
      <Divider name="steps" />
      <Panel id="centre" minSize={400}>
        <main className="h-full">
          <Docks orientation="vertical" names={['data']}>
            <Panel id="picture" minSize={80} className="flex h-full flex-col">
              <PicturePanel />
            </Panel>
            <Divider name="data" />
            <Dock name="data">
              <Data />
            </Dock>
          </Docks>
        </main>
      </Panel>
      <Divider name="details" />
      <Dock name="details">
        <Details />
      </Dock>
    </Docks>
  );
}

function Results() {
  useRecipeSelection();
  useResultAnnouncements();
  const isNarrow = useIsNarrow();
  useCommands(() => workbenchCommands(isNarrow));
  return isNarrow ? <NarrowLayout /> : <WideLayout />;
}

export default function Workbench() {
  const isHeadless = useStore((state) => state.isHeadless);
  return (
    <div className="flex h-dvh flex-col">
      <Header />
      <div className="min-h-0 flex-1">{isHeadless ? <Steps /> : <Results />}</div>
      <StatusBar />
      <EditDialogs />
      <EditCommands />
    </div>
  );
}

import { Picture } from '@/components/picture/picture';
import { ProgramLook } from '@/components/programs/run-store';
import { StepsPanel } from '@/components/steps/steps-panel';
import { Timeline } from '@/components/time/timeline';
import { Boundary } from '@/components/ui/boundary';
import { Tabs } from '@/components/ui/tabs';
import { openDrawerTab, useDrawer } from './drawer-store';
import { openSideTab, useSide } from './side-store';
import { DRAWER_TABS, SIDE_TABS } from './tabs';

export function PicturePanel() {
  return (
    <Boundary name="The picture">
      <Picture />
      <Timeline />
      <ProgramLook />
    </Boundary>
  );
}

export function Steps() {
  return (
    <Boundary name="The steps">
      <StepsPanel />
    </Boundary>
  );
}

export function Details() {
  const tab = useSide((side) => side.tab);
  return (
    <aside aria-label="Details" className="h-full">
      <Tabs label="Details" panels={SIDE_TABS} open={tab} onOpen={openSideTab} />
    </aside>
  );
}

export function Data() {
  const tab = useDrawer((drawer) => drawer.tab);
  return (
    <section aria-label="Data" className="h-full">
      <Tabs label="Tables" panels={DRAWER_TABS} open={tab} onOpen={openDrawerTab} />
    </section>
  );
}

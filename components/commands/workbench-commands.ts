import { flushSync } from 'react-dom';
import type { DrawerTab } from '@/components/shell/drawer-store';
import { openDrawerTab } from '@/components/shell/drawer-store';
import { PANEL_NAMES, resetPanels, showPanel, togglePanel, usePanels } from '@/components/shell/panel-store';
import { openSideTab } from '@/components/shell/side-store';
import { DRAWER_TABS, SIDE_TABS, type SideTab } from '@/components/shell/tabs';
import { showError, showStartPage, useStore } from '@/components/state/store';
import { addStep } from '@/components/steps/actions';
import { offeredSteps, whyUnsuitable } from '@/components/steps/operations';
import { CATEGORIES } from '@/engine/operations/operation';
import type { Command } from './registry';

function stepCommands(): Command[] {
  const facts = useStore.getState().snapshot?.facts;
  return offeredSteps(facts).map((info) => ({
    ...info,
    topic: CATEGORIES[info.category],
    obstacle: facts && whyUnsuitable(info, facts),
    run() {
      showPanel('steps');
      addStep(info).catch(showError);
    },
  }));
}

/** Shows a part of the page, and takes the keyboard there. */
function goTo(title: string, show: () => void, selector: string): Command {
  return {
    title,
    // So that typing a tab's name alone puts it first.
    id: title.replace(/ tab$/, ''),
    topic: 'Go to',
    run() {
      flushSync(show);
      document.querySelector<HTMLElement>(selector)?.focus();
    },
  };
}

function placeCommands(): Command[] {
  const openTabIn = (panel: string) => `[aria-label=${panel}] [role=tab][aria-selected=true]`;
  return [
    goTo('Steps', () => showPanel('steps'), '[aria-label=Steps] button'),
    goTo('Picture', () => {}, '[aria-label=Picture] :is([tabindex="0"], summary, button)'),
    ...(Object.keys(SIDE_TABS) as SideTab[]).map((tab) =>
      goTo(`${tab} tab`, () => openSideTab(tab), openTabIn('Details')),
    ),
    ...(Object.keys(DRAWER_TABS) as DrawerTab[]).map((tab) =>
      goTo(`${tab} tab`, () => openDrawerTab(tab), openTabIn('Data')),
    ),
    {
      title: 'Start page',
      topic: 'Go to',
      keywords: ['home', 'new', 'generate'],
      run: () => showStartPage(true),
    },
  ];
}

function panelCommands(): Command[] {
  const toggles = PANEL_NAMES.map((name) => ({
    title: `${usePanels.getState()[name].isHidden ? 'Show' : 'Hide'} the ${name} panel`,
    topic: 'Window',
    keywords: ['collapse', 'expand'],
    run: () => togglePanel(name),
  }));
  return [...toggles, { title: 'Reset the panels', topic: 'Window', run: resetPanels }];
}

export function workbenchCommands(isNarrow: boolean): Command[] {
  return [...stepCommands(), ...placeCommands(), ...(isNarrow ? [] : panelCommands())];
}

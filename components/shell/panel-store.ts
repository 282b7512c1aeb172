import { z } from 'zod';
import { create } from 'zustand';
import { readPreference, writePreference } from '@/components/state/preferences';

const PANELS_KEY = 'weft.v1.panels';

const panelSchema = z.object({
  /** In pixels. Left out, the panel has its usual size. */
  size: z.number().positive().max(10_000).optional(),
  isHidden: z.boolean().optional(),
});
const panelsSchema = z.object({ steps: panelSchema, details: panelSchema, data: panelSchema });

type Panels = z.output<typeof panelsSchema>;
export type PanelName = keyof Panels;

export const PANEL_NAMES: PanelName[] = ['steps', 'data', 'details'];

const USUAL: Panels = { steps: {}, details: {}, data: {} };

/** The arrangement suits a screen and not an analysis, so the browser keeps it and the recipe does not. */
export const usePanels = create<Panels>(() => readPreference(PANELS_KEY, panelsSchema) ?? USUAL);

usePanels.subscribe((panels) => writePreference(PANELS_KEY, JSON.stringify(panels)));

/** A narrow screen has room for one panel under the picture. */
export const useFrontPanel = create<{ name: PanelName }>(() => ({ name: 'steps' }));

export function setPanel(name: PanelName, change: Panels[PanelName]): void {
  usePanels.setState((panels) => ({ [name]: { ...panels[name], ...change } }));
}

export function showPanel(name: PanelName): void {
  if (usePanels.getState()[name].isHidden) setPanel(name, { isHidden: false });
  useFrontPanel.setState({ name });
}

export function togglePanel(name: PanelName): void {
  setPanel(name, { isHidden: !usePanels.getState()[name].isHidden });
}

export function resetPanels(): void {
  usePanels.setState(USUAL);
}

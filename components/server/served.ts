/** The little that the page knows of a server before it uses one. The rest loads on demand. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { appUrl } from '@/components/state/app-url';
import { OFFER_HEADER } from '@/engine/hosting/remote';
import type { Source } from '@/engine/recipe/recipe';

/** What work on the server waits to hear from the user. */
export type Question =
  | { kind: 'token'; wasRefused: boolean; answer(token?: string): void }
  | { kind: 'send'; source: Source; answer(isAllowed: boolean): void };

interface ServerState {
  /** Whether this page came from `weft serve --data`. */
  isOffered: boolean;
  /** Whether the open analysis runs there. */
  isInUse: boolean;
  /** Why the open analysis has lost its session. */
  loss?: string;
  /** Whether it is on its way to a new one. */
  isReconnecting?: boolean;
  question?: Question;
}

export const useServer = create<ServerState>(() => ({ isOffered: false, isInUse: false }));

/** Asks for the page's own headers, which any host has. Another site's frame may not put the server to work. */
export async function isServerOffered(): Promise<boolean> {
  if (window.top !== window) return false;
  if (useServer.getState().isOffered) return true;
  const page = await fetch(appUrl(), { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  const isOffered = page?.headers.has(OFFER_HEADER) ?? false;
  useServer.setState({ isOffered });
  return isOffered;
}

let hasAsked = false;

export function useServerOffered(): boolean {
  useEffect(() => {
    if (!hasAsked) isServerOffered();
    hasAsked = true;
  }, []);
  return useServer((state) => state.isOffered);
}

const keyOf = ({ sha256, name }: Source) => `${sha256} ${name}`;

/** A recipe never says where it runs. It runs where its files were found. */
const served = new Set<string>();

/** For a file that a recipe wants, the server's file of that name, where its contents differ. */
export const changedOnServer = new WeakMap<Source, Source>();

/** Whether the user lets each of this computer's files go to the server, by SHA-256. */
export const maySend = new Map<string | undefined, Promise<boolean>>();

export const noteServed = (source: Source): void => void served.add(keyOf(source));

export const isServed = (source: Source): boolean => served.has(keyOf(source));

export const runsOnServer = (sources: Source[]): boolean => sources.some(isServed);

/** The user has just chosen this file on this computer, which undoes any earlier choice about it. */
export function preferLocal(source: Source): void {
  served.delete(keyOf(source));
  maySend.delete(source.sha256);
}

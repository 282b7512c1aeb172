'use client';

import '@/engine/core/no-eval';
import dynamic from 'next/dynamic';
import { lazy, Suspense, useEffect, useState } from 'react';
import { FileDrop } from '@/components/import/file-drop';
import { useImport } from '@/components/import/import-store';
import { startSaving } from '@/components/saved/autosave';
import { useServer } from '@/components/server/served';
import { useAddressBar } from '@/components/share/address';
import { StartPage } from '@/components/start/start-page';
import { engine } from '@/components/state/engine';
import { isAutomated, isEmbed } from '@/components/state/page-mode';
import { recoverFromFailures } from '@/components/state/recovery';
import { useStore } from '@/components/state/store';
import { Announcer } from '@/components/ui/announcer';
import { Notices } from './notices';

const loadWorkbench = () => import('./workbench');
const Workbench = lazy(loadWorkbench);
const Commands = dynamic(() => import('@/components/commands/commands'), { ssr: false });
const MissingFiles = lazy(() => import('@/components/share/missing-files'));
const CrashDialog = lazy(() => import('@/components/saved/crash-dialog'));
const Embed = lazy(() => import('@/components/embed/embed'));
const ImportDialogs = lazy(() => import('@/components/import/import-dialogs'));
const ServerQuestion = lazy(() => import('@/components/server/question-dialog'));
const AutomationHook = lazy(() => import('@/components/automation/automation-hook'));

/** DuckDB takes seconds to start, which pass while the user reads the start page. */
function useWarmUp(): void {
  useEffect(() => {
    const whenIdle = window.requestIdleCallback ?? setTimeout;
    whenIdle(() => {
      engine.warmUp();
      if (!isEmbed()) loadWorkbench();
    });
  }, []);
}

function WholeApp() {
  const isOnStartPage = useStore((state) => state.isOnStartPage);
  const awaitingFiles = useStore((state) => state.awaitingFiles);
  const suspect = useStore((state) => state.suspect);
  const isImporting = useImport((state) => state.dialog !== undefined);
  const question = useServer((state) => state.question);
  const [hasHook, setHasHook] = useState(false);
  useEffect(() => setHasHook(isAutomated()), []);
  useWarmUp();
  useEffect(startSaving, []);
  useAddressBar();
  return (
    <>
      <Suspense>{isOnStartPage ? <StartPage /> : <Workbench />}</Suspense>
      <Suspense>
        {awaitingFiles && <MissingFiles recipe={awaitingFiles} />}
        {suspect && <CrashDialog recipe={suspect} />}
        {isImporting && <ImportDialogs />}
        {hasHook && <AutomationHook />}
      </Suspense>
      <Suspense>{question && <ServerQuestion question={question} />}</Suspense>
      <FileDrop />
      <Notices />
      <Commands />
      <Announcer />
    </>
  );
}

export function App() {
  const [showsEmbed, setShowsEmbed] = useState(false);
  useEffect(() => setShowsEmbed(isEmbed()), []);
  useEffect(recoverFromFailures, []);
  if (!showsEmbed) return <WholeApp />;
  return (
    <Suspense>
      <Embed />
    </Suspense>
  );
}

import { useState } from 'react';
import { usePassingLight } from '@/components/picture/picture-store';
import { engine } from '@/components/state/engine';
import { useAnalysis } from '@/components/state/store';
import { Segments } from '@/components/ui/segments';
import type { DocumentQuestion } from '@/workers/session/document';
import { DownloadBar } from './download-bar';
import { PictureFields, usePictureOptions } from './picture-fields';
import { pngOf } from './png';
import { Preview } from './preview';
import { download, exportName } from './save';

const FORMATS = { svg: 'SVG', png: 'PNG' };

const USES = {
  svg: 'Sharp at any size, for papers and print. Its text and shapes can be edited.',
  png: 'Plain pixels, for slides, messages and the web.',
  html: 'One web page with the picture, every finding, the top rows and the methods with citations. It opens offline, and prints to PDF.',
};

/** The picture or the report, with a preview and the picture's options. */
export function DocumentExport({ isReport, onDone }: { isReport: boolean; onDone(): void }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const lit = usePassingLight();
  const [format, setFormat] = useState<keyof typeof FORMATS>('svg');
  const picture = usePictureOptions();
  const extension = isReport ? 'html' : format;
  const name = exportName(recipe, `.${extension}`);
  const question: DocumentQuestion = {
    format: isReport ? 'html' : 'svg',
    options: picture.options,
    title: recipe.title,
    view: recipe.view,
    lit,
  };

  async function save(signal: AbortSignal) {
    const written = await engine.ask('documentFile', question);
    const file = extension === 'png' ? await pngOf(written) : written;
    if (!signal.aborted) download(name, file);
  }

  return (
    <>
      <div className="grid min-h-0 gap-4 overflow-auto p-0.5 md:grid-cols-[minmax(0,1fr)_15rem]">
        <Preview question={question} />
        <div className="space-y-2.5">
          {!isReport && (
            <Segments<keyof typeof FORMATS>
              label="Format"
              choices={FORMATS}
              value={format}
              onChange={setFormat}
            />
          )}
          <p className="min-h-10 text-muted">{USES[extension]}</p>
          <PictureFields {...picture} />
        </div>
      </div>
      <DownloadBar name={name} isDisabled={picture.fault !== undefined} save={save} onDone={onDone} />
    </>
  );
}

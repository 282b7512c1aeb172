import { lazy, Suspense, useState } from 'react';
import { describeOperation, type OperationInfo } from '@/engine/operations/describe';
import { generators } from '@/engine/operations/generators/catalogue';
import { thumbnailPath } from '@/engine/recipe/samples';

// A form knows every operation, which the start page does without.
const GeneratorDialog = lazy(() => import('./generator-dialog'));

const offered = generators.map(describeOperation);

export default function Generators() {
  const [chosen, setChosen] = useState<OperationInfo>();
  return (
    <div className="grid grid-cols-3 gap-2 sm:grid-cols-4 md:grid-cols-6">
      {offered.map((info) => (
        <button
          key={info.id}
          type="button"
          title={info.sentence}
          onClick={() => setChosen(info)}
          className="flex flex-col items-center gap-1 rounded-xl border bg-surface p-2 transition-colors hover:border-accent"
        >
          <img src={thumbnailPath(info.id)} alt="" className="size-16" />
          <span className="text-xs leading-4 font-medium">{info.title}</span>
        </button>
      ))}
      <Suspense>{chosen && <GeneratorDialog info={chosen} onClose={() => setChosen(undefined)} />}</Suspense>
    </div>
  );
}

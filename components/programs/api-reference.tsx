import { ChevronRight } from 'lucide-react';
import type { ApiType } from './api-notes';

/** The types that a newcomer needs first come first, and open. */
const FIRST = ['Vertex', 'Graph'];

function Note({ text }: { text?: string }) {
  return text?.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

export function ApiReference({ types }: { types: ApiType[] }) {
  const isFirst = ({ name }: ApiType) => FIRST.includes(name);
  return (
    <div className="space-y-1.5 px-4 py-3">
      {types
        .toSorted((a, b) => Number(isFirst(b)) - Number(isFirst(a)))
        .map((type) => (
          <details key={type.name} open={isFirst(type)} className="group">
            <summary className="flex w-fit items-center gap-1 rounded font-semibold">
              <ChevronRight size={12} aria-hidden className="text-muted group-open:rotate-90" />
              {type.name}
            </summary>
            <div className="pb-2 pl-4 text-xs leading-4 text-muted">
              <Note text={type.note} />
              <dl>
                {type.members.map(({ signature, note }) => (
                  <div key={signature} className="pt-2">
                    <dt className="font-mono text-ink wrap-anywhere">{signature}</dt>
                    <dd>
                      <Note text={note} />
                    </dd>
                  </div>
                ))}
              </dl>
            </div>
          </details>
        ))}
    </div>
  );
}

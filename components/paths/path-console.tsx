import { FileUp } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { NodeControl } from '@/components/forms/node-controls';
import { chooseFiles } from '@/components/import/choose-files';
import { keepFile } from '@/components/state/open';
import { showError, useAnalysis } from '@/components/state/store';
import { addStep } from '@/components/steps/actions';
import { knownInfo } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';
import { Check } from '@/components/ui/check';
import { Field, Select } from '@/components/ui/inputs';
import { attachmentName } from '@/engine/recipe/files';
import { isNumeric } from '@/engine/store/columns';
import { type ConsoleQuery, changeQuery, useConsole } from './console-store';
import { RouteView } from './route-view';

const NO_QUERY: ConsoleQuery = {};

export function PathConsole() {
  const { facts, shape } = useAnalysis(({ snapshot }) => snapshot);
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const query = useConsole((state) => (state.shape === shape ? state.query : NO_QUERY));
  const { source, target, undirected } = query;
  const lengths = facts.columns.edges.filter(isNumeric);
  const length = lengths.find(({ name }) => name === query.length)?.name;
  const options = { ...(length && { length }), ...(undirected && { undirected }) };

  const form = useRef<HTMLDivElement>(null);
  const wantsFocus = useConsole((state) => state.wantsFocus);
  useEffect(() => {
    if (!wantsFocus) return;
    form.current?.querySelectorAll<HTMLElement>('[role=combobox]')[1]?.focus();
    useConsole.setState({ wantsFocus: false });
  }, [wantsFocus]);

  async function runPairs([file]: File[]) {
    const attachment = { ...(await keepFile(file)), name: attachmentName(recipe, file.name) };
    await addStep(knownInfo('path_queries'), { queries: attachment.name, ...options }, attachment);
  }

  return (
    <div className="sm:flex sm:h-full">
      <div ref={form} className="shrink-0 space-y-1.5 overflow-y-auto sm:w-68 sm:border-r px-4 py-3">
        <Field label="From" help="The node to start from." isNarrow>
          {(links) => (
            <NodeControl links={links} value={source} onChange={(id) => changeQuery({ source: id })} />
          )}
        </Field>
        <Field label="To" help="The node to arrive at." isNarrow>
          {(links) => (
            <NodeControl links={links} value={target} onChange={(id) => changeQuery({ target: id })} />
          )}
        </Field>
        {lengths.length > 0 && (
          <Field label="Length" help="A column that says how long each edge is." isNarrow>
            {(links) => (
              <Select
                {...links}
                value={length ?? ''}
                onChange={(event) => changeQuery({ length: event.target.value })}
              >
                <option value="">Count hops</option>
                {lengths.map(({ name }) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </Select>
            )}
          </Field>
        )}
        {facts.directed && (
          <div className="pl-16">
            <Check isOn={undirected === true} onChange={(isOn) => changeQuery({ undirected: isOn })}>
              Ignore direction
            </Check>
          </div>
        )}
        <Button
          variant="link"
          className="pt-1.5"
          title="A text file with a source and a target on each line"
          onClick={() => chooseFiles((chosen) => runPairs(chosen).catch(showError), 'file')}
        >
          <FileUp size={14} aria-hidden />
          Run a file of pairs…
        </Button>
      </div>
      <div className="min-w-0 flex-1 overflow-y-auto px-4 py-3">
        {source && target ? (
          <RouteView
            query={{ source, target, ...options }}
            mayIgnoreDirection={facts.directed && !undirected}
          />
        ) : (
          <p className="text-muted">
            Type two nodes to see the shortest route between them, lit in the picture.
          </p>
        )}
      </div>
    </div>
  );
}

/** Records in the layout of DistributedFactorGraphs.jl 0.25, for what did not come from an archive. */
import { quoted } from '@/engine/core/words';
import type { JsonObject } from '@/engine/formats/json/value';
import { type Item, lastEstimate } from '@/engine/toolkits/factors/item';
import { unwritable } from '@/engine/toolkits/factors/load-items';
import { VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { toArchive } from './coordinates';
import { objectOf, toJson } from './json';

export const VERSION = '0.25.1';

export function juliaType({ id, type }: Item): string {
  if (!Object.hasOwn(VARIABLE_TYPES, type)) {
    throw unwritable(id, `Weft cannot put a variable of type ${quoted(type)} in this format`);
  }
  return type === 'Scalar' ? 'IncrementalInference.Position{1}' : `RoME.${type}`;
}

function variableFields(item: Item) {
  const variableType = juliaType(item);
  const dims = item.type === 'Pose3' ? 6 : VARIABLE_TYPES[item.type];
  const zeros = Array(dims).fill(0);
  const estimate = lastEstimate(item);
  const state = {
    vecval: estimate ? toArchive(estimate, item.type === 'Pose3') : zeros,
    dimval: dims,
    vecbw: zeros,
    dimbw: dims,
    BayesNetOutVertIDs: [],
    dimIDs: [],
    dims,
    eliminated: false,
    BayesNetVertID: 'NOTHING',
    separator: [],
    variableType,
    initialized: false,
    infoPerCoord: zeros,
    ismargin: false,
    dontmargin: false,
    solveInProgress: 0,
    solvedCount: 0,
    solveKey: 'default',
    covar: [],
    _version: VERSION,
  };
  return { variableType, ppes: [], blobEntries: [], solverData: [state] };
}

function factorFields({ variables = [] }: Item) {
  const data = {
    eliminated: false,
    potentialused: false,
    edgeIDs: [],
    fnc: {},
    multihypo: [],
    certainhypo: variables.map((_, index) => index + 1),
    nullhypo: 0,
    solveInProgress: 0,
    inflation: 5,
  };
  return { _variableOrderSymbols: [], fnctype: '', data: JSON.stringify(data) };
}

export function blankRecord(item: Item): JsonObject {
  const own = item.kind === 'variable' ? variableFields(item) : factorFields(item);
  const timestamp = '1970-01-01T00:00:00.000+00:00';
  const shared = { label: item.id, tags: [], timestamp, nstime: '0', solvable: 1, metadata: 'e30=' };
  return objectOf(toJson({ ...shared, ...own, _version: VERSION }));
}

export function blankGraph(variables: readonly Item[]): string {
  return JSON.stringify({
    description: '',
    addHistory: variables.map(({ id }) => id),
    solverParams: {},
    solverParams_type: 'SolverParams',
    typePackedVariable: false,
    typePackedFactor: false,
    blobStores: {},
    graphLabel: 'factorgraph',
    graphTags: [],
    graphMetadata: {},
    graphBlobEntries: {},
    agent: { label: 'DefaultAgent', description: '', tags: [], metadata: {}, blobEntries: {} },
  });
}

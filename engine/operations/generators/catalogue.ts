import { barabasiAlbert } from './barabasi-albert';
import { clique } from './clique';
import { cliques } from './cliques';
import { empty } from './empty';
import { erdosRenyi } from './erdos-renyi';
import { grid } from './grid';
import { kPartite } from './k-partite';
import { ring } from './ring';
import { rmat } from './rmat';
import { star } from './star';
import { wattsStrogatz } from './watts-strogatz';

/** Apart from the other operations, since the start page lists these alone. */
export const generators = [
  wattsStrogatz,
  cliques,
  barabasiAlbert,
  erdosRenyi,
  grid,
  ring,
  star,
  clique,
  kPartite,
  rmat,
  empty,
];

// Made-up data with a planted structure, for the learning toolkit to find.
import Graph from 'graphology';
import { Random } from '@/engine/core/random';

const FILMS = {
  Space: 'Red Orbit, Far Beacon, Ion Storm, Ninth Moon, Cold Launch, Star Ferry, Dark Comet, Zero Dawn',
  Romance:
    'June Letters, Two Tickets, Slow Waltz, Late Roses, Dear Lisbon, One Umbrella, Sea Vows, First Snow',
  Crime:
    'Last Alibi, Dock Nine, False Key, Night Ledger, Quiet Heist, Grey Witness, Loose Ends, Marked Bills',
};

/** Viewers love one genre and mostly watch that. Some films are better, and some viewers kinder. */
export function filmRatings(): Graph {
  const random = new Random(1);
  const wobble = () => random.fraction() - 0.5;
  const graph = new Graph({ type: 'undirected' });
  const genres = Object.keys(FILMS);
  const films = Object.entries(FILMS).flatMap(([genre, titles]) =>
    titles.split(', ').map((title) => ({ title, genre, quality: wobble() })),
  );
  for (const { title, genre } of films) graph.addNode(title, { side: 'film', kind: `${genre} film` });
  for (let number = 0; number < 90; number++) {
    const viewer = graph.addNode(`Viewer ${number + 1}`, { side: 'viewer', kind: 'Viewer' });
    const kindness = wobble();
    for (const { title, genre, quality } of films) {
      const isLoved = genre === genres[number % genres.length];
      if (random.fraction() > (isLoved ? 0.7 : 0.22)) continue;
      const liking = (isLoved ? 4.4 : 2) + quality + kindness + wobble();
      graph.addEdge(viewer, title, { rating: Math.max(1, Math.min(5, Math.round(liking))) });
    }
  }
  return graph;
}

/** The commonest words first. "Crust", "star" and "field" each have two themes. */
const THEMES = [
  'flour butter oven crust dough sugar recipe bake salt whisk simmer pan garlic',
  'planet orbit star crust telescope comet galaxy moon gravity eclipse nebula rocket solar',
  'goal match star field coach league keeper penalty season referee score stadium cup',
  'seed soil compost field bloom prune roots weeds shade bulbs hedge spade frost',
].map((words) => words.split(' '));

/** Each article is on one theme, and one in five gives a third of its words to a second. */
export function articleWords(): Graph {
  const random = new Random(2);
  const graph = new Graph({ type: 'undirected' });
  for (let number = 0; number < 60; number++) {
    const article = graph.addNode(`Article ${number + 1}`, { side: 'article' });
    const main = number % THEMES.length;
    const second = number % 5 === 0 ? (main + 1 + random.below(THEMES.length - 1)) % THEMES.length : main;
    for (let place = 0; place < 15; place++) {
      const words = THEMES[place % 3 === 0 ? second : main];
      const word = words[Math.min(random.below(words.length), random.below(words.length))];
      graph.mergeNode(word, { side: 'word' });
      graph.updateEdge(article, word, ({ count = 0 }) => ({ count: count + 1 }));
    }
  }
  return graph;
}

const CLUBS = [
  { club: 'Chess', age: 58, hours: 4 },
  { club: 'Rowing', age: 24, hours: 11 },
  { club: 'Choir', age: 36, hours: 3 },
];
const CLUB_SIZE = 40;

/** Friends are mostly in one club, but only one member in ten has said which. Two are unlike all others. */
export function clubMembers(): Graph {
  const random = new Random(3);
  const around = (mean: number, reach: number) =>
    Math.round(10 * (mean + reach * (random.fraction() - random.fraction()))) / 10;
  const graph = new Graph({ type: 'undirected' });
  const idOf = (number: number) => `Member ${number + 1}`;
  const clubOf = (number: number) => CLUBS[Math.floor(number / CLUB_SIZE)];
  for (let number = 0; number < CLUBS.length * CLUB_SIZE; number++) {
    const { club, age, hours } = clubOf(number);
    graph.addNode(idOf(number), {
      club: number % 10 === 0 ? club : '',
      age: Math.round(around(age, 8)),
      hours: around(hours, 2.5),
    });
    for (let other = 0; other < number; other++) {
      const chance = clubOf(other).club === club ? 0.15 : 0.004;
      if (random.fraction() < chance) graph.addEdge(idOf(other), idOf(number));
    }
  }
  graph.mergeNodeAttributes(idOf(16), { hours: 19 });
  graph.mergeNodeAttributes(idOf(53), { age: 81 });
  return graph;
}

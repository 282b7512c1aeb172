import type { Program } from 'weft';

type State = { color: number | null; ticket: number; taken: number[] };
type Message = { from: number; ticket: number } | { color: number };

// Vertices without a colour draw tickets. One that beats all its neighbours takes the first free colour.
export default {
  show: 'color',
  direction: 'both',

  initial: () => ({ color: null, ticket: 0, taken: [] }),

  compute(vertex, messages, run) {
    const state = vertex.value;
    if (state.color !== null) return vertex.voteToHalt();

    let wins = run.superstep > 0;
    for (const message of messages) {
      if ('color' in message) state.taken.push(message.color);
      else if (message.from !== vertex.index && message.ticket >= state.ticket) wins = false;
    }

    if (wins) {
      const taken = new Set(state.taken);
      state.color = 0;
      while (taken.has(state.color)) state.color++;
      vertex.sendToNeighbors({ color: state.color });
      vertex.voteToHalt();
    } else {
      state.ticket = Math.random();
      vertex.sendToNeighbors({ from: vertex.index, ticket: state.ticket });
    }
  },

  result: (state) => state.color,
} satisfies Program<State, Message>;

declare module 'graphology-layout-forceatlas2/defaults.js' {
  const defaults: object;
  export default defaults;
}

declare module 'graphology-layout-forceatlas2/helpers.js' {
  const helpers: {
    graphToByteArrays(graph: object, weightOf: () => number): { nodes: Float32Array; edges: Float32Array };
  };
  export default helpers;
}

declare module 'graphology-layout-forceatlas2/iterate.js' {
  export default function iterate(settings: object, nodes: Float32Array, edges: Float32Array): void;
}

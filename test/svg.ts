import { SaxesParser } from 'saxes';

/** Every element of an SVG file, with the id of the nearest group that has one. Malformed XML throws. */
export function elementsOf(svg) {
  const parser = new SaxesParser();
  const elements = [];
  const open = [];
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, text: '', layer: attributes.id ?? open.at(-1)?.layer };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(String(svg)).close();
  const within = (layer, name) =>
    elements.filter((element) => element.layer === layer && element.name === name);
  return { elements, within, texts: (layer) => within(layer, 'text').map(({ text }) => text) };
}

export const pngSize = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];

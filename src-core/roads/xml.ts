import iconv from 'iconv-lite';
import { SaxesParser } from 'saxes';
import { detectEncoding } from '../files/encoding.ts';
import { badInput } from '../model/errors.ts';
import type { Batch, Element, OpenFile, OsmNode, Relation, Way } from './elements.ts';

const CHUNK_BYTES = 2 ** 18;
const DECLARATION_BYTES = 100;

type Attributes = Record<string, string | undefined>;

function encodingOf(head: Buffer): string {
  const start = head.subarray(0, DECLARATION_BYTES);
  const { name } = detectEncoding(start);
  if (/^utf-(16|32)/.test(name)) return name;
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start.toString('latin1'))?.[1];
  return declared && iconv.encodingExists(declared) ? declared : 'utf-8';
}

export function isXml(head: Buffer): boolean {
  return iconv.decode(head, encodingOf(head)).trimStart().startsWith('<');
}

/** Editors save the elements that a user deleted, with a mark. */
function isDeleted({ action, visible }: Attributes): boolean {
  return action === 'delete' || visible === 'false';
}

/** A parser that appends each complete element to `elements`. */
function createParser(name: string, elements: Element[]): SaxesParser {
  const parser = new SaxesParser();
  let current: OsmNode | Way | Relation | undefined;
  let hasRoot = false;

  function number(attributes: Attributes, key: string, limit = Number.MAX_SAFE_INTEGER): number {
    const text = attributes[key];
    if (text && Math.abs(Number(text)) <= limit) return Number(text);
    const found = text === undefined ? 'is missing' : `cannot be "${text.slice(0, 40)}"`;
    throw badInput(`${name}, line ${parser.line}: ${key} ${found}.`);
  }

  function node(attributes: Attributes, id: number): OsmNode {
    const [lat, lon] = [number(attributes, 'lat', 90), number(attributes, 'lon', 180)];
    return { type: 'node', id, lat, lon };
  }

  function open(tag: string, attributes: Attributes): void {
    if (isDeleted(attributes)) return;
    if (tag === 'node') {
      current = node(attributes, number(attributes, 'id'));
    } else if (tag === 'way') {
      current = { type: 'way', id: number(attributes, 'id'), refs: [] };
    } else if (tag === 'relation') {
      current = { type: 'relation', members: [] };
    } else if (tag === 'nd' && current?.type === 'way') {
      const ref = number(attributes, 'ref');
      current.refs.push(ref);
      // Overpass can write the positions into the ways, and leave the nodes out.
      if (attributes.lat !== undefined) elements.push(node(attributes, ref));
    } else if (tag === 'member' && current?.type === 'relation') {
      const { type = '', role = '' } = attributes;
      current.members.push({ type, role, ref: number(attributes, 'ref') });
    } else if (tag === 'tag' && current && attributes.k) {
      (current.tags ??= {})[attributes.k] = attributes.v;
    } else if (tag === 'bounds' && attributes.minlat !== undefined) {
      const [south, west, north, east] = ['minlat', 'minlon', 'maxlat', 'maxlon'].map((key) =>
        number(attributes, key),
      );
      elements.push({ type: 'bounds', south, west, north, east });
    }
  }

  parser.on('opentag', (tag) => {
    if (!hasRoot && tag.name !== 'osm') {
      throw badInput(`${name} is not an OpenStreetMap extract: it begins with <${tag.name}>.`);
    }
    hasRoot = true;
    open(tag.name, tag.attributes as Attributes);
  });
  parser.on('closetag', (tag) => {
    if (tag.name !== current?.type) return;
    elements.push(current);
    current = undefined;
  });
  return parser;
}

export function* readXml({ name, size, read }: OpenFile): Generator<Batch> {
  const elements: Element[] = [];
  const parser = createParser(name, elements);
  const decoder = iconv.getDecoder(encodingOf(read(0, DECLARATION_BYTES)));
  let isAtEnd = false;
  parser.on('error', ({ message }) => {
    if (isAtEnd) throw badInput(`${name} is cut short at line ${parser.line}. Download it again.`);
    throw badInput(`${name} is damaged at line ${parser.line}: ${message.replace(/^\S+ /, '')}`);
  });
  for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
    const text = decoder.write(read(offset, CHUNK_BYTES));
    parser.write(offset === 0 ? text.trimStart() : text);
    yield { elements: elements.splice(0), done: Math.min(1, (offset + CHUNK_BYTES) / size) };
  }
  isAtEnd = true;
  parser.close();
}

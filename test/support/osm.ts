import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { projectionAround } from '../../src-core/presentation/charts/projection.ts';
import { blankScenario } from '../../src-core/samples/blank.ts';

// Invented towns, drawn in kilometres east and north of a point.
const { toPosition } = projectionAround({ lat: 50, lon: 10 });
export const at = (x, y) => toPosition({ x, y });

export const TINY_MAP = {
  credit: 'Synthetic',
  centre: { lat: 50, lon: 10 },
  features: [{ kind: 'street', name: 'High Street', paths: ['_sdpH_c`|@?o}@'] }],
  places: [{ kind: 'town', name: 'Newtown', lat: 50, lon: 10 }],
  sites: [],
};

/** Stations from `{ name: [x, y] }`. */
export function scenarioAt(places) {
  const stations = Object.entries(places).map(([name, [x, y]]) => ({
    id: name,
    name,
    capacity: 5,
    ...at(x, y),
  }));
  return blankScenario({ stations });
}

/**
 * Elements from `nodes` as `{ letter: [x, y, tags] }`, and `ways` as `['letters', tags]`, which are
 * residential streets unless their tags say otherwise. Relations name ways by their index.
 */
export function town(nodes, ways, relations = []) {
  const idOf = (letter) => Object.keys(nodes).indexOf(letter) + 1;
  return {
    nodes: Object.entries(nodes).map(([letter, [x, y, tags]]) => ({
      id: idOf(letter),
      ...at(x, y),
      tags,
    })),
    ways: ways.map(([letters, tags], index) => ({
      id: index,
      refs: [...letters].map(idOf),
      tags: { highway: 'residential', ...tags },
    })),
    relations,
  };
}

const entriesOf = (tags = {}) => Object.entries(tags).filter(([, value]) => value !== undefined);

export function asXml({ nodes, ways, relations }, { waysFirst = false, bounds = '' } = {}) {
  const escaped = (text) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const tagsOf = ({ tags }) =>
    entriesOf(tags)
      .map(([key, value]) => `<tag k="${key}" v="${escaped(value)}"/>`)
      .join('');
  const refsOf = ({ refs }) => refs.map((ref) => `<nd ref="${ref}"/>`).join('');
  const membersOf = ({ members }) =>
    members.map(([ref, role]) => `<member type="way" ref="${ref}" role="${role}"/>`).join('');
  const points = nodes.map(
    (node) => `<node id="${node.id}" lat="${node.lat}" lon="${node.lon}">${tagsOf(node)}</node>`,
  );
  const shapes = [
    ...ways.map((way) => `<way id="${way.id}">${refsOf(way)}${tagsOf(way)}</way>`),
    ...relations.map((each) => `<relation id="1">${membersOf(each)}${tagsOf(each)}</relation>`),
  ];
  const body = waysFirst ? [...shapes, ...points.toReversed()] : [...points, ...shapes];
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">', bounds, ...body];
  return { name: 'town.osm', bytes: Buffer.from(`${lines.join('\n')}\n</osm>\n`) };
}

const ELEMENTS_A_BLOCK = 8000;
const deltas = (values) => values.map((value, index) => value - (values[index - 1] ?? 0));

function message(write) {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

function fileBlock(type, content, isRaw) {
  const blob = message((out) => {
    out.writeVarintField(2, content.length);
    out.writeBytesField(isRaw ? 1 : 3, isRaw ? content : deflateSync(content, { level: 1 }));
  });
  const header = message((out) => {
    out.writeStringField(1, type);
    out.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Buffer.from([0, 0, 0, header.length]), header, blob]);
}

function writeNodes(group, nodes, indexOf) {
  const dense = message((out) => {
    const column = (pick) => deltas(nodes.map(pick));
    out.writePackedSVarint(
      1,
      column(({ id }) => id),
    );
    out.writePackedSVarint(
      8,
      column(({ lat }) => Math.round(lat * 1e7)),
    );
    out.writePackedSVarint(
      9,
      column(({ lon }) => Math.round(lon * 1e7)),
    );
    const tags = nodes.flatMap((node) => [...entriesOf(node.tags).flat().map(indexOf), 0]);
    out.writePackedVarint(10, tags);
  });
  group.writeBytesField(2, dense);
}

function writeWays(group, ways, indexOf) {
  for (const { id, refs, tags } of ways) {
    const way = message((out) => {
      out.writeVarintField(1, id);
      out.writePackedVarint(
        2,
        entriesOf(tags).map(([key]) => indexOf(key)),
      );
      out.writePackedVarint(
        3,
        entriesOf(tags).map(([, value]) => indexOf(value)),
      );
      out.writePackedSVarint(8, deltas(refs));
    });
    group.writeBytesField(3, way);
  }
}

function primitiveBlock(elements, write) {
  const strings = new Map([['', 0]]);
  const indexOf = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text);
  const group = message((out) => write(out, elements, indexOf));
  const table = message((out) => strings.forEach((_, text) => out.writeStringField(1, text)));
  return message((out) => {
    out.writeBytesField(1, table);
    out.writeBytesField(2, group);
  });
}

/** Without the relations. */
export function asPbf({ nodes, ways }, { isRaw = false, feature = 'DenseNodes' } = {}) {
  const header = message((out) => out.writeStringField(4, feature));
  const blocks = [fileBlock('OSMHeader', header, isRaw)];
  for (const [elements, write] of [
    [nodes, writeNodes],
    [ways, writeWays],
  ]) {
    for (let start = 0; start < elements.length; start += ELEMENTS_A_BLOCK) {
      const content = primitiveBlock(elements.slice(start, start + ELEMENTS_A_BLOCK), write);
      blocks.push(fileBlock('OSMData', content, isRaw));
    }
  }
  return { name: 'town.osm.pbf', bytes: Buffer.concat(blocks) };
}

/** A square of `side` × `side` junctions, where every other street is one-way and every tenth main. */
export function gridTown(side, spacingKm, jitter = () => 0) {
  const nodes = Array.from({ length: side * side }, (_, index) => ({
    id: index + 1,
    ...at(
      ((index % side) + jitter()) * spacingKm,
      (Math.floor(index / side) + jitter()) * spacingKm,
    ),
  }));
  const ways = [];
  for (let line = 0; line < side; line++) {
    const highway = line % 10 === 0 ? 'secondary' : 'residential';
    const oneway = [undefined, 'yes', undefined, '-1'][line % 4];
    for (let start = 0; start < side - 1; start += 10) {
      const steps = [...new Array(Math.min(11, side - start)).keys()].map((step) => start + step);
      const add = (name, refs) =>
        ways.push({ id: ways.length, refs, tags: { highway, oneway, name } });
      add(
        `Street ${line}`,
        steps.map((step) => line * side + step + 1),
      );
      add(
        `Avenue ${line}`,
        steps.map((step) => step * side + line + 1),
      );
    }
  }
  return { nodes, ways, relations: [] };
}

/** A town on a coast, with a lake and its island, a park, named places and somewhere to park. */
export function seasideTown() {
  const open = { highway: undefined };
  return town(
    {
      ...{ a: [0, 0], b: [2, 0], c: [2, 2], d: [0, 2] },
      ...{ e: [-1, -0.4], f: [1, -0.2], g: [3, -0.5], h: [-1, 2.5], i: [3, 2.5] },
      ...{ j: [0.3, 0.3], k: [0.9, 0.3], l: [0.9, 0.9], m: [0.3, 0.9] },
      ...{ n: [0.5, 0.5], o: [0.5, 0.7], p: [0.7, 0.6] },
      ...{ q: [1.2, 1.2], r: [1.8, 1.2], s: [1.8, 1.8] },
      t: [1.4, 0.7, { place: 'suburb', name: 'Old <b>Town</b>' }],
      u: [0, 1, { amenity: 'car_sharing', name: 'Depot', capacity: '3' }],
      v: [1.9, 0.02, { amenity: 'parking', capacity: '200' }],
      w: [1, 2, { amenity: 'parking', access: 'private' }],
      ...{ x: [1, -1.5], y: [1, -1.4] },
    },
    [
      ['ab', { name: 'Quay', highway: 'primary' }],
      ['bcd', { name: 'Møllegata' }],
      ['da', { name: 'West Road' }],
      ['hd'],
      ['ic'],
      ['xy', { highway: 'track' }],
      ['fg', { ...open, natural: 'coastline' }],
      ['ef', { ...open, natural: 'coastline' }],
      ['jkl', open],
      ['jml', open],
      ['nopn', open],
      ['qrsq', { ...open, leisure: 'park', name: 'Green' }],
    ],
    [
      {
        members: [
          [8, 'outer'],
          [9, 'outer'],
          [10, 'inner'],
        ],
        tags: { type: 'multipolygon', natural: 'water', name: 'Mere' },
      },
    ],
  );
}

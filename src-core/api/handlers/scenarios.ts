import { parse } from 'node:path';
import { readBackdrop } from '../../files/backdrop.ts';
import { parseScenarioBytes } from '../../files/documents.ts';
import { unknownFields } from '../../model/scenario-schema.ts';
import type { scenarioCalls } from '../contract/scenarios.ts';
import type { CoreContext, Handlers } from './context.ts';
import { documentFile } from './document-file.ts';

export function createScenarioHandlers({
  library: { scenarios, trash },
}: CoreContext): Handlers<typeof scenarioCalls> {
  return {
    'scenarios.list': (filter) => scenarios.list(filter),
    'scenarios.get': ({ id }) => scenarios.get(id),
    'scenarios.create': ({ scenario, ...details }) => scenarios.create(scenario, details),
    'scenarios.save': ({ id, revision, scenario }) => scenarios.save(id, revision, scenario),
    'scenarios.edit': ({ id, edit, ...edition }) => scenarios.edit(id, edition, edit),
    'scenarios.update': ({ id, revision, ...details }) => scenarios.update(id, revision, details),
    'scenarios.duplicate': ({ id, name }) => scenarios.duplicate(id, name),
    'scenarios.trash': ({ ids }) => trash.put(ids),
    'scenarios.restore': ({ ids }) => trash.restore(ids),
    'scenarios.purge': ({ ids }) => trash.purge(ids),
    'scenarios.importFile': ({ file }) => {
      const warnings: string[] = [];
      const scenario = parseScenarioBytes(file.bytes, file.name, (text) => warnings.push(text));
      for (const field of unknownFields(scenario)) {
        warnings.push(`The field ${field} is unknown. It was kept, and has no effect.`);
      }
      const name = scenario.name.trim() ? scenario.name : parse(file.name).name;
      return { summary: scenarios.create({ ...scenario, name }), warnings };
    },
    'scenarios.exportFile': ({ id }) => {
      const { scenario } = scenarios.get(id);
      return documentFile(scenario.name, scenario);
    },
    'scenarios.readBackdrop': ({ file }) => readBackdrop(file),
  };
}

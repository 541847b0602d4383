import { z } from 'zod';
import { fileContents } from '../src-core/api/contract/define.ts';
import type { DesktopCalls } from '../src-core/api/contract/desktop.ts';
import { callHeader } from '../src-core/api/contract/wire.ts';
import { answerCall } from '../src-core/hosts/answer-call.ts';
import type { CoreLink } from '../src-core/hosts/core-link.ts';
import { parseWith } from '../src-core/model/validation.ts';
import type { CloseGuard } from './close-guard.ts';
import type { FileDialogs } from './files.ts';
import type { OpenedFiles } from './opened-files.ts';

type Handlers = {
  [Name in keyof DesktopCalls]: (
    args: unknown,
  ) => Promise<ReturnType<DesktopCalls[Name]>> | ReturnType<DesktopCalls[Name]>;
};

const openFilesRequest = z.strictObject({
  title: z.string().max(200).optional(),
  extensions: z.array(z.string().regex(/^[\w.]+$/)).optional(),
  multiple: z.boolean().optional(),
});

interface Desktop {
  dialogs: FileDialogs;
  openedFiles: OpenedFiles;
  closeGuard: CloseGuard;
}

/** The core's calls, and beside them those that only a desktop can answer. */
export function withDesktopCalls(
  core: CoreLink,
  { dialogs, openedFiles, closeGuard }: Desktop,
): CoreLink['answer'] {
  const handlers: Handlers = {
    'desktop.openFiles': (args) => dialogs.open(parseWith(openFilesRequest, args, 'The request')),
    'desktop.saveFile': (args) => dialogs.save(parseWith(fileContents, args, 'The file')),
    'desktop.takeOpenedFiles': () => openedFiles.take(),
    'desktop.guardClose': () => closeGuard.engage(),
    'desktop.answerClose': (args) => closeGuard.answer(parseWith(z.boolean(), args, 'The answer')),
  };
  const isDesktopCall = (name: unknown): name is keyof Handlers =>
    typeof name === 'string' && Object.hasOwn(handlers, name);
  return (message) => {
    const name = message instanceof Uint8Array && callHeader(message)?.name;
    if (!isDesktopCall(name)) return core.answer(message);
    return answerCall(async (_name, args) => handlers[name](args), message);
  };
}

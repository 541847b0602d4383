import type { Change, LibraryStatus } from './records/status.ts';

export type Topic = 'scenarios' | 'runs' | 'experiments';

export type LibraryEvent =
  | { name: `${Topic}.changed`; payload: Change }
  | { name: 'library.status'; payload: LibraryStatus };

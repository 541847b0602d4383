import { inject, provide, type InjectionKey } from 'vue';
import type { Session } from './session.ts';

const SESSION: InjectionKey<Session> = Symbol('editor session');

export function provideSession(session: Session): void {
  provide(SESSION, session);
}

/** The session of the editor that the calling component is part of. */
export function useSession(): Session {
  const session = inject(SESSION);
  if (!session) throw new Error('This component belongs inside the scenario editor.');
  return session;
}

/** The one IPC channel. It carries the same messages as the browser host's socket. */
export const CHANNEL = 'carshare';

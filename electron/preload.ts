import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, type Transport } from '../src-core/api/contract/desktop.ts';
import { CHANNEL } from './channel.ts';

const transport: Transport = {
  send: (message) => ipcRenderer.send(CHANNEL, message),
  listen(receive) {
    // The event stays here: it would hand ipcRenderer itself to the page.
    ipcRenderer.on(CHANNEL, (_event, message: Uint8Array) => receive(message));
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, transport);
